import { caseOf, extendView, type View } from "martlet/core";
import { autocapitalizeKey, autocorrectKey } from "../controls/fields/input-traits.js";

const OLD_CAPITALIZATIONS = { none: "none", words: "words", sentences: "sentences", allCharacters: "characters" };

declare module "martlet/core" {
  interface View {
    /** @deprecated Use `textInputAutocapitalization`. */
    autocapitalization(style: keyof typeof OLD_CAPITALIZATIONS): View;
    /** @deprecated Use `autocorrectionDisabled`. */
    disableAutocorrection(disabled: boolean | null | undefined): View;
  }
}

extendView({
  autocapitalization(style): View {
    return this.environment(autocapitalizeKey, caseOf(OLD_CAPITALIZATIONS, style, "capitalization"));
  },
  disableAutocorrection(disabled): View {
    return this.environment(autocorrectKey, disabled == null ? undefined : disabled ? "off" : "on");
  },
});
