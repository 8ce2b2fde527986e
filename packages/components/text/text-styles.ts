import type { Page } from "martlet/core";
import { cssColor } from "../paint/rgba.js";
import { runDeclarations, type Declarations, type TextAppearance } from "./appearance.js";

/** Selects the elements that hold a Text: its own, or that of a control whose title it is. */
export const TEXT_ELEMENTS = "ml-text,.ml-title";

/** Selects a title firmly enough to beat a page's rules for buttons. A reader's `!important` ones still win. */
const TITLE = ".ml-title:not(#_#_)";

/**
 * A Text that fits its line never wraps, so an error of a fraction of a pixel cannot move a word. A checked one may
 * outgrow the size that it was given, which is how an observer learns that it has. A clamped one is not clipped at its
 * sides: Chromium adds the ellipsis after aligning the line, so it may hang past a trailing edge.
 */
export const TEXT_STYLE = `${TEXT_ELEMENTS}{display:block;white-space:pre;unicode-bidi:plaintext;text-transform:none;
word-spacing:0;min-width:0;min-height:0}
${TITLE}{padding:0;text-transform:none;word-spacing:0}
.ml-mixed.ml-mixed{text-decoration:none!important}
.ml-lines{display:block;unicode-bidi:inherit}
.ml-wrap,.ml-clamp{white-space:pre-wrap;overflow-wrap:break-word}
.ml-clip{overflow-x:clip;text-overflow:ellipsis}
.ml-clamp{display:-webkit-box!important;-webkit-box-orient:vertical;overflow-y:clip}
.ml-checked{min-height:max-content}
.ml-tall{height:auto!important}
.ml-wide{min-width:max-content}
.ml-hug{max-width:max-content}
.ml-elided>*{font-size:0;line-height:0;letter-spacing:0;white-space:normal}
.ml-elided::before{content:"…"/""}
.ml-masked{-webkit-text-fill-color:transparent}
.ml-redacted{background:linear-gradient(color-mix(in srgb,currentColor 16%,transparent) 0 0) center/100% .9em no-repeat;
border-radius:.45em;white-space-collapse:preserve-breaks;
-webkit-box-decoration-break:clone;box-decoration-break:clone;-webkit-user-select:none;user-select:none;forced-color-adjust:none}
.ml-redacted *{visibility:hidden}`;

/** Past this many shared classes an app is making up styles as it goes, and they are written inline. */
const MOST_CLASSES = 100;
const MOST_COLORS = 16;

/** An appearance as CSS: a class and its rule, or else only the declarations. */
export interface SharedStyle {
  readonly declarations: Declarations;
  readonly className: string;
  readonly rule: string;
}

const styles = /* @__PURE__ */ new WeakMap<TextAppearance, SharedStyle>();
const rules = /* @__PURE__ */ new Set<string>();

/** The style for an appearance, added to the page. A class costs an element far less than its own declarations. */
export function sharedStyle(appearance: TextAppearance, page: Page): SharedStyle {
  let style = styles.get(appearance);
  if (!style) styles.set(appearance, (style = createStyle(appearance)));
  if (style.rule) page.addStyles(style.rule);
  return style;
}

function createStyle(appearance: TextAppearance): SharedStyle {
  const { font, lineSpacing, baselineOffset, alignment, selection } = appearance;
  const select = selection === "disabled" ? "none" : selection ? "text" : "inherit";
  const look: Declarations = {
    ...runDeclarations(appearance),
    "line-height": `${font.lineHeight + lineSpacing + Math.abs(baselineOffset)}px`,
    "text-align": alignment === 0 ? "left" : alignment === 1 ? "right" : "center",
    color: cssColor(appearance.color),
  };
  const declarations = { ...look, "-webkit-user-select": select, "user-select": select };
  const body = cssOf(declarations);
  const className = classFor(body);
  // Whether a title can be selected is for its control to say.
  const rule = `.${className}{${body}}.${className}${TITLE}{${cssOf(look)}}`;
  if (rules.size < MOST_CLASSES) rules.add(rule);
  return rules.has(rule) ? { declarations, className, rule } : { declarations, className: "", rule: "" };
}

function cssOf(declarations: Declarations): string {
  return Object.entries(declarations).reduce((css, [name, value]) => `${css}${name}:${value};`, "");
}

const colorStyles = /* @__PURE__ */ new Map<string, { className: string; rule: string }>();

/** A class, with a space before it, that gives text a colour over its appearance's. None once there are many. */
export function colorClass(color: string, page: Page): string | undefined {
  let style = colorStyles.get(color);
  if (!style) {
    if (colorStyles.size >= MOST_COLORS) return undefined;
    const name = classFor(color);
    colorStyles.set(
      color,
      (style = { className: ` ${name}`, rule: `.${name}.${name},.${name}.${name}${TITLE}{color:${color}}` }),
    );
  }
  page.addStyles(style.rule);
  return style.className;
}

/** Named by its content, so that two copies of the library on one page agree. */
function classFor(css: string): string {
  let hash = 0;
  for (let index = 0; index < css.length; index++) hash = (Math.imul(hash, 16_777_619) ^ css.charCodeAt(index)) >>> 0;
  return `ml-t${hash.toString(36)}`;
}

/** Makes a span with a class, CSS properties and children. */
export function span(className: string, declarations: Declarations, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement("span");
  if (className) element.className = className;
  setDeclarations(element, declarations);
  element.append(...children);
  return element;
}

/** Sets CSS properties on an element. */
export function setDeclarations(element: HTMLElement, declarations: Declarations): void {
  for (const name in declarations) element.style.setProperty(name, declarations[name]);
}
