import { extendView, wrap } from "martlet/core";
import { StatementBox, type Spoken } from "../accessibility/modifiers.js";
import { traitsOf, type AccessibilityTraits } from "../accessibility/semantics.js";

declare module "martlet/core" {
  interface View {
    /** @deprecated Use `accessibilityLabel` and its siblings. */
    accessibility(options: {
      label?: Spoken;
      value?: Spoken;
      hint?: Spoken;
      hidden?: boolean;
      identifier?: string;
      addTraits?: AccessibilityTraits;
      removeTraits?: AccessibilityTraits;
    }): View;
  }
}

extendView({
  accessibility({ label, value, hint, hidden, identifier, addTraits, removeTraits }) {
    const traits = { ...traitsOf(addTraits ?? [], true), ...traitsOf(removeTraits ?? [], false) };
    let view = wrap(this, StatementBox, { traits });
    if (label !== undefined) view = view.accessibilityLabel(label);
    if (value !== undefined) view = view.accessibilityValue(value);
    if (hint !== undefined) view = view.accessibilityHint(hint);
    if (hidden !== undefined) view = view.accessibilityHidden(hidden);
    return identifier === undefined ? view : view.accessibilityIdentifier(identifier);
  },
});
