import { BASE_STYLE } from "../dom.js";
import { PANEL_STYLE } from "../inspector/panel.js";

/** The look of the previews page. */
export const PAGE_STYLE = `${BASE_STYLE}${PANEL_STYLE}
body{margin:0;height:100dvh;display:grid;background:var(--panel);
grid-template:"sidebar toolbar toolbar" auto "sidebar canvas inspector" minmax(0,1fr)/232px minmax(0,1fr) auto}
.sidebar{grid-area:sidebar;display:flex;flex-direction:column;min-height:0;border-inline-end:1px solid var(--line)}
h1{font-size:17px;font-weight:700;letter-spacing:-.01em;line-height:52px;padding:0 18px}
.sidebar input{margin:0 10px 8px;height:30px;padding:0 10px;border-radius:8px;background:var(--fill)}
nav{overflow:auto;padding:2px 10px 16px;display:flex;flex-direction:column;gap:1px}
nav button{flex:none;height:28px;padding:0 10px;border-radius:7px;overflow:hidden;text-overflow:ellipsis;white-space:nowrap}
nav .all{font-weight:550}nav .preview{padding-inline-start:20px}
nav .file{margin-top:10px;font-size:11.5px;font-weight:600;color:var(--faint)}
nav button:hover{background:var(--fill)}nav button[aria-current=true]{background:#0071e3;color:#fff}

.toolbar{grid-area:toolbar;display:flex;flex-wrap:wrap;gap:8px 20px;padding:11px 16px;border-bottom:1px solid var(--line)}
.group{display:flex;gap:6px;flex:none}.group:last-child{margin-inline-start:auto}
.menu{position:relative;display:flex}
.menu select{appearance:none;field-sizing:content;height:30px;padding:0 26px 0 10px;border-radius:8px;background:var(--fill);
font-weight:500;cursor:pointer}
.menu select:hover{background:var(--line)}option{background:var(--panel)}
.menu::after{content:"";position:absolute;right:11px;top:11px;width:5px;height:5px;rotate:45deg;pointer-events:none;
border:solid var(--faint);border-width:0 1.5px 1.5px 0}
.menu[data-prefix] select{padding-left:32px}
.menu::before{content:attr(data-prefix);position:absolute;left:10px;line-height:30px;color:var(--faint);pointer-events:none}

main{grid-area:canvas;overflow:auto;padding:24px 28px;background:light-dark(#f0f0f4,#131315)
radial-gradient(light-dark(#00000017,#ffffff14) 1px,transparent 1.2px) 0 0/20px 20px local}
.cards{display:flex;flex-wrap:wrap;align-items:flex-start;justify-content:safe center;gap:32px 36px}
.card{margin:0;display:flex;flex-direction:column;gap:10px;min-width:200px;flex:none;--edge:0px}
.card[data-kind=device]{--edge:10px}.card[data-kind=fitted]{--edge:16px}
figcaption{display:flex;align-items:center;justify-content:space-between;gap:8px;contain:inline-size}
figcaption div{min-width:0}figcaption h3{font-size:14px;font-weight:600;overflow-wrap:anywhere}
figcaption h3 span{margin-inline-start:8px;font-weight:400;color:var(--faint)}
figcaption p{color:var(--faint);font-size:12px}figcaption .icon{color:var(--faint)}
.holder{width:calc((var(--width) + 2*var(--edge))*var(--scale));height:calc((var(--height) + 2*var(--edge))*var(--scale))}
.screen{position:relative;width:max-content;padding:var(--edge);transform:scale(var(--scale));transform-origin:0 0;
background:light-dark(#fff,#000);box-shadow:0 0 0 1px #80808038,0 8px 28px #0000001a}
.screen iframe{display:block;width:var(--width);height:var(--height);border:0;border-radius:var(--radius);background:light-dark(#fff,#000)}
[data-kind=fitted] .screen{border-radius:12px}
[data-kind=device] .screen{background:#1b1b1e;border-radius:calc(var(--radius) + var(--edge));
box-shadow:0 0 0 1.5px #55555c,0 16px 44px #00000038}
.cut-out::before,.home-bar::after{content:"";position:absolute;left:50%;translate:-50%;border-radius:20px;pointer-events:none}
.cut-out::before{top:21px;width:122px;height:35px;background:light-dark(#000,#161618)}
.home-bar::after{bottom:18px;width:136px;height:5px;background:light-dark(#000,#fff)}

.error{font:var(--mono);white-space:pre-wrap;overflow-wrap:anywhere;contain:inline-size;padding:10px 12px;border-radius:10px;
color:light-dark(#a3120a,#ffb4ae);background:light-dark(#ffe9e7,#3d1512)}
.notices .error{margin-bottom:20px}
.empty{margin:18vh auto 0;width:fit-content;max-width:100%;text-align:center;display:grid;gap:8px}
.empty h2{font-size:20px}.empty p{color:var(--faint)}
.empty pre{margin-top:10px;padding:16px 20px;border-radius:12px;background:var(--panel);box-shadow:0 0 0 1px var(--line);
font:var(--mono);text-align:start;overflow:auto}
.inspector{grid-area:inspector;border-inline-start:1px solid var(--line)}

@media (max-width:760px){
body{grid-template:"sidebar" auto "toolbar" auto "canvas" minmax(0,1fr) "inspector" auto/minmax(0,1fr)}
.sidebar{display:grid;grid-template-columns:auto 1fr;align-items:center;border:0}.sidebar input{margin:0 16px 0 0;min-width:0}
nav{grid-column:1/-1;flex-direction:row;padding:0 12px;scrollbar-width:none}nav .file{display:none}
nav .preview{padding-inline-start:10px}
.toolbar{gap:6px}.group:last-child{margin:0}main{padding:20px 16px}
.inspector{width:auto;height:36dvh;border:0;border-top:1px solid var(--line)}
}`;
