import { extendView, type View } from "martlet/core";
import { privacySensitiveKey, redactionKey, type RedactionReason } from "./text-environment.js";

declare module "martlet/core" {
  interface View {
    /**
     * Draws grey bars in place of text, keeping the layout: all of it for `"placeholder"`, and what is marked
     * `privacySensitive` for `"privacy"`. An empty array redacts nothing.
     */
    redacted(options: { reason: RedactionReason | readonly RedactionReason[] }): View;
    /** Shows this view as it is, inside one that is redacted. */
    unredacted(): View;
    /** Marks this view to be hidden by `.redacted({ reason: "privacy" })`. */
    privacySensitive(isSensitive?: boolean): View;
  }
}

extendView({
  redacted({ reason }): View {
    return this.transformEnvironment(redactionKey, (outer) => [...new Set(outer.concat(reason))]);
  },
  unredacted(): View {
    return this.environment(redactionKey, []);
  },
  privacySensitive(isSensitive = true): View {
    return this.environment(privacySensitiveKey, isSensitive);
  },
});
