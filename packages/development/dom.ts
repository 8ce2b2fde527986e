/** What an element may hold. Strings stay text. */
export type Child = Node | string | false | undefined;

/** Makes an element. `description` is its tag and classes, as in `"p.note"`; a name with a hyphen is an attribute. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  description: Tag | `${Tag}.${string}`,
  properties: Partial<HTMLElementTagNameMap[Tag]> & Record<`${string}-${string}`, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const [tag, ...classes] = description.split(".");
  const made = document.createElement(tag as Tag);
  made.classList.add(...classes);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-")) made.setAttribute(name, value as string);
    else Reflect.set(made, name, value);
  }
  made.append(...present(children));
  return made;
}

/** The children that are not left out. */
export function present(children: readonly Child[]): (Node | string)[] {
  return children.filter((child) => child !== false && child !== undefined);
}

const ICONS = {
  inspect: "M8 17H5a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2h10a2 2 0 0 1 2 2v3M10 10l8 3-3.5 1.5L13 18z",
  moon: "M16.5 12A7 7 0 0 1 8 3.5 7 7 0 1 0 16.5 12z",
  rotate: "M4 8h7a1 1 0 0 1 1 1v7a1 1 0 0 1-1 1H4a1 1 0 0 1-1-1V9a1 1 0 0 1 1-1zM17 10V8a4 4 0 0 0-4-4h-3m2-2-2 2 2 2",
  leftward: "M17 5H4m13 5H9m8 5H4m3-3-3 3 3 3",
  restart: "M4 10a6 6 0 1 0 2-4.5M6 2v3.5h3.5",
  close: "M5 5l10 10M15 5 5 15",
};

/** The name of a line icon. */
export type IconName = keyof typeof ICONS;

/** A button that shows only an icon. */
export function iconButton(name: IconName, label: string, onclick: () => void): HTMLButtonElement {
  const [svg, path] = ["svg", "path"].map((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag));
  svg.setAttribute("viewBox", "0 0 20 20");
  path.setAttribute("d", ICONS[name]);
  svg.append(path);
  return element("button.icon", { title: label, ariaLabel: label, onclick }, svg);
}

/** Adds a constructed style sheet. */
export function addStyles(root: DocumentOrShadowRoot, css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return sheet;
}

/** The colours and controls that the previews page and the inspector share. */
export const BASE_STYLE = `
:root,:host{color-scheme:light dark;--text:light-dark(#1d1d1f,#f5f5f7);--faint:light-dark(#636368,#a1a1a8);
--panel:light-dark(#fbfbfd,#1e1e21);--line:light-dark(#0000001a,#ffffff1c);--fill:light-dark(#7878801a,#78788038);
--accent:light-dark(#0066d6,#5aabff);--mono:12px/1.5 ui-monospace,"SF Mono",Menlo,Consolas,monospace;
color:var(--text);font:13px/1.35 "Martlet Inter",system-ui,sans-serif;-webkit-font-smoothing:antialiased}
*{box-sizing:border-box}[hidden]{display:none!important}h1,h2,h3,p,dl,dd,ol,pre{margin:0;padding:0}
button,select,input{font:inherit;color:inherit;border:0;background:none;padding:0}button{cursor:pointer;text-align:start}
:focus-visible{outline:2px solid var(--accent);outline-offset:1px}
.icon{width:30px;height:30px;flex:none;border-radius:8px;display:grid;place-items:center}
.icon:hover{background:var(--fill)}.icon[aria-pressed=true]{background:#0071e3;color:#fff}
.icon svg{width:18px;height:18px;fill:none;stroke:currentColor;stroke-width:1.5;stroke-linecap:round;stroke-linejoin:round}
.source{color:var(--faint);font-size:12px;overflow-wrap:anywhere}.source:hover{color:var(--accent);text-decoration:underline}`;
