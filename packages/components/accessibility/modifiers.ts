import { ElementWrapperBox, extendView, wrap, type Surface } from "martlet/core";
import { plainString, type Text, type TextContent } from "../text/text.js";
import { SemanticBox } from "./semantic-box.js";
import { traitsOf, type AccessibilityChildBehavior, type AccessibilityTraits, type Semantics } from "./semantics.js";

/** Words for assistive technology: a string, a localized string or a `Text`. */
export type Spoken = TextContent | Text;

/** The rank of a heading. */
export type AccessibilityHeadingLevel = "h1" | "h2" | "h3" | "h4" | "h5" | "h6" | "unspecified";

interface Switch {
  /** False leaves the view as it is. */
  readonly isEnabled?: boolean;
}

/** The box of a modifier that says one fixed thing. */
export class StatementBox extends SemanticBox<Semantics> {
  protected override get semantics(): Semantics {
    return this.props;
  }
}

class WordsBox extends SemanticBox<{ part: "label" | "value" | "hint"; words: Spoken } & Switch> {
  protected override get semantics(): Semantics {
    const { part, words, isEnabled = true } = this.props;
    return isEnabled ? { [part]: this.run(plainString, words, this.environment) } : {};
  }
}

class HiddenBox extends ElementWrapperBox<boolean> {
  override draw(surface: Surface): void {
    surface.setAttribute("aria-hidden", this.props && "true");
  }
}

declare module "martlet/core" {
  interface View {
    /** Names the view for assistive technology, in place of its text. On a control it names the native element. */
    accessibilityLabel(label: Spoken, options?: Switch): View;
    /** Says what value the view shows, such as "3 of 5". */
    accessibilityValue(value: Spoken, options?: Switch): View;
    /** Says what happens when the view is used. */
    accessibilityHint(hint: Spoken, options?: Switch): View;
    /** Hides the view, and all inside it, from assistive technology. */
    accessibilityHidden(hidden: boolean, options?: Switch): View;
    /** Makes the view one element, whose children are left out (the default), read as one, or grouped. */
    accessibilityElement(options?: { children?: AccessibilityChildBehavior }): View;
    /** Says what the view is, such as `"isHeader"`, or its state: `"isSelected"`. */
    accessibilityAddTraits(traits: AccessibilityTraits): View;
    /** Takes back traits that the view has from a modifier, a tap gesture or being an image. */
    accessibilityRemoveTraits(traits: AccessibilityTraits): View;
    /** Makes the view a heading of this rank. */
    accessibilityHeading(level: AccessibilityHeadingLevel): View;
  }
}

extendView({
  accessibilityLabel(words, options) {
    return wrap(this, WordsBox, { part: "label", words, ...options });
  },
  accessibilityValue(words, options) {
    return wrap(this, WordsBox, { part: "value", words, ...options });
  },
  accessibilityHint(words, options) {
    return wrap(this, WordsBox, { part: "hint", words, ...options });
  },
  accessibilityHidden(hidden, options) {
    return wrap(this, HiddenBox, hidden && options?.isEnabled !== false);
  },
  accessibilityElement(options) {
    return wrap(this, StatementBox, { children: options?.children ?? "ignore" });
  },
  accessibilityAddTraits(traits) {
    return wrap(this, StatementBox, { traits: traitsOf(traits, true) });
  },
  accessibilityRemoveTraits(traits) {
    return wrap(this, StatementBox, { traits: traitsOf(traits, false) });
  },
  accessibilityHeading(level) {
    return wrap(this, StatementBox, { traits: { isHeader: true }, headingLevel: Number(level[1]) || 2 });
  },
});
