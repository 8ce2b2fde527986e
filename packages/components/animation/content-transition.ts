import {
  AnimatedNumber,
  Animation,
  callablePreset,
  describeValue,
  extendView,
  MartletError,
  pageOf,
  systemKeys,
  transactionFor,
  ValueType,
  type Surface,
  type View,
} from "martlet/core";
import { TEXT_ELEMENTS } from "../text/text-styles.js";
import { contentChangeKey, type ContentChange } from "./content-change.js";

// The characters in motion are generated content, so the page's text is only ever the new value.
const STYLE = `:is(${TEXT_ELEMENTS})[data-changing]{-webkit-text-fill-color:transparent}
.ml-change,.ml-change>*{position:absolute;left:0;top:0;width:100%}
.ml-change{-webkit-text-fill-color:currentColor;pointer-events:none}
:is(${TEXT_ELEMENTS}):not(.ml-wrap,.ml-clamp,.ml-clip) .ml-change>*{width:max-content}
.ml-change [data-text]::before{content:attr(data-text)/""}
.ml-change>:first-child{--away:var(--progress);--side:-1}
.ml-change>:last-child{--away:calc(1 - var(--progress));--side:1}
.ml-change [data-part]{opacity:calc(1 - var(--away))}
.ml-change [data-part=rolls]{display:inline-block;translate:0 calc(var(--away)*var(--side)*var(--direction)*.5em);
scale:calc(1 - var(--away)*.4);filter:blur(calc(var(--away)*.06em))}
.ml-change>:first-child>[data-part=stays]{visibility:hidden}
.ml-change [data-part=stays]{opacity:1}`;

/** Digits beyond this many characters are not worth an element each. */
const LONGEST_ROLL = 100;

const running = /* @__PURE__ */ new WeakMap<Surface, AnimatedNumber>();

function play(surface: Surface, animation: Animation, show: (progress: number) => void, end: () => void): void {
  const progress = new AnimatedNumber(0, (value) => (surface.box.isDisposed ? progress.stop() : show(value)));
  running.set(surface, progress);
  show(0);
  progress.animateTo(1, animation, { reduceMotion: false, precision: 0.005, completion: end });
}

function layer(parts: [text: string, kind: "stays" | "fades" | "rolls"][]): HTMLElement {
  const element = document.createElement("span");
  for (const [text, kind] of parts) {
    Object.assign(element.appendChild(document.createElement("span")).dataset, { text, part: kind });
  }
  return element;
}

/** Splits text into what another has at the same place, and what rolls. */
function rollingLayer(text: string, other: string): HTMLElement {
  const split = (whole: string): string[] => Array.from(new Intl.Segmenter().segment(whole), (part) => part.segment);
  const [own, others] = [split(text), split(other)];
  let isAligned = true;
  const parts: [string, "stays" | "rolls"][] = [];
  for (const [index, character] of own.entries()) {
    const isSame = character === others[index];
    isAligned &&= isSame || own.length === others.length;
    const kind = isSame && isAligned ? "stays" : "rolls";
    const last = parts.at(-1);
    if (last?.[1] === kind) last[0] += character;
    else parts.push([character, kind]);
  }
  return layer(parts);
}

const numberIn = (text: string): number =>
  Number(/[-−]?\d+/.exec(text.replace(/[.,\s](?=\d)/g, ""))?.[0].replace("−", "-"));

class ContentTransitionValue extends ValueType implements ContentChange {
  /** @internal */
  constructor(
    private readonly kind: "identity" | "fade" | "numeric" | "replace",
    /** For digits: 1 to roll up, -1 to roll down, 0 to go by the number shown. */
    private readonly direction = 1,
  ) {
    super();
  }

  /** @internal */
  textChanged(surface: Surface, from: string, to: string): void {
    const { box, element } = surface;
    running.get(surface)?.stop();
    const animation = transactionFor(box)?.animation;
    if (!animation || this.kind === "identity") return;
    const isCalm = box.environment.get(systemKeys.accessibilityReduceMotion);
    const rolls = this.kind === "numeric" && !isCalm && from.length + to.length < LONGEST_ROLL;
    const overlay = document.createElement("span");
    overlay.className = "ml-change";
    overlay.inert = true;
    overlay.style.setProperty("--direction", `${this.direction || (numberIn(to) < numberIn(from) ? -1 : 1)}`);
    if (rolls) overlay.append(rollingLayer(from, to), rollingLayer(to, from));
    else overlay.append(layer([[from, "fades"]]), layer([[to, "fades"]]));
    pageOf(box)?.addStyles(STYLE);
    element.append(overlay);
    surface.setAttribute("data-changing", true);
    const end = (): void => {
      overlay.remove();
      surface.setAttribute("data-changing", false);
    };
    play(surface, animation, (progress) => overlay.style.setProperty("--progress", `${progress}`), end);
  }

  /** @internal */
  symbolWillChange(surface: Surface): void {
    const { box, element } = surface;
    running.get(surface)?.stop();
    const animation = this.kind === "replace" ? Animation.snappy({ duration: 0.35 }) : transactionFor(box)?.animation;
    if (!animation || this.kind === "identity") return;
    const shrinks = this.kind === "replace" && !box.environment.get(systemKeys.accessibilityReduceMotion);
    const old = element.cloneNode(true) as HTMLElement;
    for (const name of ["role", "aria-label", "data-symbol"]) old.removeAttribute(name);
    old.inert = true;
    element.before(old);
    const pose = ({ style }: HTMLElement, presence: number): void => {
      style.opacity = presence === 1 ? "" : `${presence}`;
      style.scale = shrinks && presence !== 1 ? `${0.4 + 0.6 * presence}` : "";
    };
    const show = (progress: number): void => {
      pose(old, 1 - progress);
      pose(element, progress);
    };
    play(surface, animation, show, () => {
      old.remove();
      pose(element, 1);
    });
  }
}

/** How a Text or a symbol shows a change of its content. */
export type ContentTransition = ContentTransitionValue;

/** The content transitions that can be named by a string. */
export type ContentTransitionName = "identity" | "opacity" | "interpolate" | "numericText" | "symbolEffect";

/** The content transitions. */
export const ContentTransition = {
  /** Changes at once. */
  identity: /* @__PURE__ */ new ContentTransitionValue("identity"),
  /** Cross-fades. */
  opacity: /* @__PURE__ */ new ContentTransitionValue("fade"),
  /** Animates the colour, and cross-fades other characters. */
  interpolate: /* @__PURE__ */ new ContentTransitionValue("fade"),
  /** Rolls the characters that differ: up, down if `countsDown`, or with a `value` the way that the number went. */
  numericText: /* @__PURE__ */ callablePreset(
    ({ countsDown, value }: { countsDown?: boolean; value?: number } = {}): ContentTransition =>
      new ContentTransitionValue("numeric", value === undefined ? (countsDown ? -1 : 1) : 0),
  ),
  /** Shrinks one symbol away as the next grows, whether or not the change is animated. */
  symbolEffect: /* @__PURE__ */ callablePreset(
    (_effect?: "replace" | "automatic"): ContentTransition => new ContentTransitionValue("replace"),
  ),
} as const;

declare module "martlet/core" {
  interface View {
    /** Says how the plain Texts and the symbols inside show an animated change of their content. */
    contentTransition(transition: ContentTransition | ContentTransitionName): View;
  }
}

extendView({
  contentTransition(transition: ContentTransition | ContentTransitionName): View {
    const resolved: unknown = typeof transition === "string" ? ContentTransition[transition] : transition;
    if (resolved instanceof ContentTransitionValue) return this.environment(contentChangeKey, resolved);
    const remedy = `Pass "opacity", "numericText", "symbolEffect", "interpolate" or "identity".`;
    throw new MartletError("invalid-transition", `${describeValue(transition)} is not a content transition. ${remedy}`);
  },
});
