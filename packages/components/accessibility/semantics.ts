import { caseOf } from "martlet/core";

/** The role that each trait gives, if it gives one. */
const TRAIT_ROLES = {
  isButton: "button",
  isToggle: "switch",
  isLink: "link",
  isHeader: "heading",
  isImage: "img",
  isSearchField: "searchbox",
  isModal: "dialog",
  updatesFrequently: "timer",
  isStaticText: undefined,
  isSelected: undefined,
} as const;

/** What a view is, or what state it is in, for assistive technology. */
export type AccessibilityTrait = keyof typeof TRAIT_ROLES;

/** One trait, or several. */
export type AccessibilityTraits = AccessibilityTrait | readonly AccessibilityTrait[];

/** What becomes of the views inside an accessibility element. */
export type AccessibilityChildBehavior = "ignore" | "combine" | "contain";

/** What one modifier says about its view. Those of a chain are merged, and the outer one wins. */
export interface Semantics {
  readonly label?: string;
  readonly value?: string;
  readonly hint?: string;
  readonly headingLevel?: number;
  readonly children?: AccessibilityChildBehavior;
  /** Traits that are added (true) or removed (false). */
  readonly traits?: Partial<Record<AccessibilityTrait, boolean>>;
  /** It has an action for Enter, Space and a screen reader's activation. */
  readonly activates?: true;
  readonly adjusts?: true;
  readonly focusable?: boolean;
  /** Code may move focus to it, though Tab does not stop there. */
  readonly takesFocus?: true;
  readonly shortcut?: string;
}

export function traitsOf(traits: AccessibilityTraits, present: boolean): Semantics["traits"] {
  const names = [traits].flat();
  for (const name of names) caseOf(TRAIT_ROLES, name, "accessibility trait");
  return Object.fromEntries(names.map((name) => [name, present]));
}

/** What is known of the element that stands for a view. */
export interface Subject {
  /** A control, or an element that a component gave a role. */
  readonly isForeign: boolean;
  /** Its role before any modifier. */
  readonly role: string | undefined;
  /** Controls inside it, which a role such as button or image would hide. */
  readonly holdsControls: boolean;
  /** It is inside a button, where nothing else may take focus. */
  readonly isInButton: boolean;
  readonly isEnabled: boolean;
  hasText(): boolean;
  /** Gives ids to the elements that hold the view's text, and returns them as a list. */
  contentIds(): string;
}

/** Attributes to set, or with `null` to take away. Those left `undefined` are not touched. */
export type Attributes = Record<string, string | null | undefined>;

/** Safari reads this as plain text. Other browsers have only the image role for content that is read as one piece. */
const TEXT_ROLE = "text img";
const RANGE_ROLES = /^(slider|spinbutton|progressbar|meter)$/;

function roleOf(semantics: Semantics, subject: Subject): string | undefined {
  const { traits = {}, label, children } = semantics;
  const trait = (Object.keys(traits) as AccessibilityTrait[]).find((name) => traits[name] && TRAIT_ROLES[name]);
  const asked = trait && TRAIT_ROLES[trait];
  if (subject.isForeign) {
    if (subject.role === "img") return asked ?? (traits.isImage === false ? TEXT_ROLE : undefined);
    const isPressable = subject.role === "button" || subject.role === "link";
    return (isPressable && /^(button|link|switch)$/.test(asked ?? "")) || asked === "searchbox" ? asked : undefined;
  }
  const acts = (semantics.activates || semantics.adjusts) && !subject.isInButton;
  if (asked === "dialog" || (asked === "heading" && !acts)) return asked;
  if (!subject.holdsControls && children !== "contain") {
    if (acts && semantics.adjusts) return "spinbutton";
    if (asked && asked !== "heading") return subject.isInButton && asked !== "img" ? undefined : asked;
    if (acts && traits.isButton !== false) return "button";
    if (label || children || traits.isStaticText) return subject.hasText() ? TEXT_ROLE : "img";
  }
  const saysSomething = label || children || semantics.value || semantics.hint || traits.isSelected;
  return acts || semantics.focusable || saysSomething ? "group" : undefined;
}

/** The ARIA that says `semantics` about `subject`. */
export function attributesFor(semantics: Semantics, subject: Subject): Attributes {
  const { label, value, hint, children, traits = {}, focusable } = semantics;
  const given = roleOf(semantics, subject);
  const role = given ?? subject.role ?? "";
  const attributes: Attributes = { role: given, "aria-keyshortcuts": semantics.shortcut };
  if (label) {
    attributes["aria-label"] = label;
    if (subject.isForeign) attributes["aria-labelledby"] = null;
  } else if (children === "ignore" && given?.endsWith("img")) {
    if (value) attributes["aria-label"] = value;
    else if (!focusable) attributes["aria-hidden"] = "true";
  } else if (children === "combine" || (!subject.isForeign && /img|spinbutton/.test(role))) {
    if (subject.hasText()) attributes["aria-labelledby"] = subject.contentIds();
    // An image role with no name would hide the names of the images inside.
    else if (given === "img" && !subject.isForeign) attributes.role = "group";
  }
  const isRange = RANGE_ROLES.test(role);
  if (isRange) attributes["aria-valuetext"] = value;
  const spokenValue = isRange || attributes["aria-label"] === value ? undefined : value;
  if (spokenValue || hint) attributes["aria-description"] = [spokenValue, hint].filter(Boolean).join(". ");
  if (given === "heading") attributes["aria-level"] = String(semantics.headingLevel ?? 2);
  if (given === "dialog") attributes["aria-modal"] = "true";
  if (given === "switch") attributes["aria-checked"] = String(traits.isSelected ?? /^(1|on|true)$/i.test(value ?? ""));
  else if (traits.isSelected) attributes[role === "button" ? "aria-pressed" : "aria-current"] = "true";
  if (subject.isForeign) {
    if (focusable === false || (semantics.takesFocus && subject.role === "img")) attributes.tabindex = "-1";
  } else if (!subject.isInButton) {
    const isStop = focusable ?? (semantics.activates || semantics.adjusts);
    if (isStop && !subject.isEnabled) attributes["aria-disabled"] = "true";
    else if (isStop || semantics.takesFocus) attributes.tabindex = isStop ? "0" : "-1";
  }
  return attributes;
}
