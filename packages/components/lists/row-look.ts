import { frameOf, innermost, isRightToLeft, surfaceOf, type Box, type Environment } from "martlet/core";
import { cssColorOf } from "../paint/draw.js";
import { TextBox } from "../text/text-box.js";

const ACTS = "ml-row:is([data-acts],:has(.ml-row-action:not(:disabled,[aria-disabled])))";

export const ROW_STYLE = `ml-list{pointer-events:none;outline:0}
ml-row{outline:0;background-color:var(--ml-row)}
ml-row[data-corners]{overflow:clip;border-radius:var(--ml-radius)}
ml-row[data-corners=top]{border-radius:var(--ml-radius) var(--ml-radius) 0 0}
ml-row[data-corners=bottom]{border-radius:0 0 var(--ml-radius) var(--ml-radius)}
ml-row[data-striped]{background-image:linear-gradient(var(--ml-hover) 0 0)}
ml-row[data-swiped]{overflow:clip}
ml-row::before,ml-row[data-line]::after{content:"";position:absolute;inset:0;pointer-events:none;border-radius:inherit}
ml-row[data-line]::after{top:auto;inset-inline-start:var(--ml-indent);border-bottom:1px solid var(--ml-line);opacity:.65}
ml-row[data-top-line]{box-shadow:0 -1px color-mix(in srgb,var(--ml-line) 65%,transparent)}
ml-row[data-backed]::before{z-index:1;opacity:.6}
${ACTS}{cursor:pointer}
${ACTS}[data-drags],ml-row[aria-selected]{user-select:none;-webkit-user-select:none}
@media(pointer:coarse){ml-row[data-drags=moves]{user-select:none;-webkit-user-select:none}}
@media(hover:hover){${ACTS}:not([data-unlit]):hover::before{background:var(--ml-hover)}}
${ACTS}:active:not(:has(:is(button,input,label):not(.ml-row-action):active))::before,
ml-row:is([aria-selected=true],:has([aria-current=page]))::before{background:var(--ml-pressed)!important}
ml-row .ml-row-action:not(:disabled,[aria-disabled]){opacity:1}
ml-row :is(a,button).ml-row-action:focus-visible{outline:0}
ml-row:is(:focus-visible,:has(:is(a,button).ml-row-action:focus-visible)){outline:2px solid var(--ml-ring);outline-offset:-2px}
ml-row [data-ml].ml-button:not(.ml-row-action):focus-visible{outline-offset:-2px}
ml-row[data-lifted]{z-index:2;box-shadow:0 4px 18px #0003;cursor:grabbing;background-color:var(--ml-lifted)}
ml-row [data-handle]{pointer-events:auto;cursor:grab;touch-action:none}
@media(forced-colors:active){ml-row[aria-selected=true]{outline:2px dashed Highlight;outline-offset:-3px}}`;

/** The colours that all the rows of a list share, as CSS variables. */
export function sharedColors(environment: Environment): Record<string, string> {
  return {
    "--ml-line": cssColorOf("separator", environment),
    "--ml-hover": cssColorOf("quaternarySystemFill", environment),
    "--ml-pressed": cssColorOf("systemFill", environment),
    "--ml-ring": cssColorOf("tint", environment),
    "--ml-lifted": cssColorOf("tertiarySystemBackground", environment),
  };
}

/** A text further in than this follows a control rather than an icon. */
const WIDEST_ICON = 80;

const isText = (box: Box): boolean => box instanceof TextBox;
const isTextOrField = (box: Box): boolean => isText(box) || "isField" in box;

function first(box: Box, matches: (box: Box) => boolean): Box | undefined {
  if (matches(box)) return box;
  for (const child of box.drawnChildren()) {
    const found = first(child, matches);
    if (found) return found;
  }
  return undefined;
}

/** An element that lies inside all the modifiers of a row's content. */
export function innermostElement(content: Box): HTMLElement | undefined {
  return surfaceOf(first(content, isText) ?? innermost(content))?.element;
}

/** How far into a row's content its separator starts: under the first text or field, if that follows only an icon. */
export function separatorIndent(content: Box): number {
  const text = first(content, isTextOrField);
  if (!text?.isPlaced) return 0;
  const { x, width } = frameOf(text, content);
  const indent = isRightToLeft(content.environment) ? content.size.width - x - width : x;
  return indent > 0 && indent <= WIDEST_ICON ? indent : 0;
}
