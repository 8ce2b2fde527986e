import { extendView, type Binding, type View } from "martlet/core";
import type { ButtonRole } from "../controls/button/button-style.js";
import { button } from "../controls/button/button.js";
import { AlertContent } from "../presentation/alert/alert-content.js";
import { withAlertContent } from "../presentation/alert/alert.js";
import type { Trigger } from "../presentation/presenter.js";
import { phrase } from "../text/phrase.js";
import { textLabel, type Text, type TextContent } from "../text/text.js";

type Title = Text | TextContent;
type Action = (() => unknown) | { readonly action?: () => unknown } | null;

function buttonWith(role: ButtonRole | undefined, label: Title, action: Action | undefined): View {
  return button({ role, action: typeof action === "function" ? action : action?.action }, textLabel(label));
}

const buttons = {
  /** An ordinary button. */
  default: (label: Title, action?: Action): View => buttonWith(undefined, label, action),
  /** A red button. */
  destructive: (label: Title, action?: Action): View => buttonWith("destructive", label, action),
  /** The button that Escape presses. Without a label it reads "Cancel". */
  cancel(first?: Title | Action, action?: Action): View {
    const isAction = first == null || typeof first === "function" || (typeof first === "object" && "action" in first);
    return isAction ? buttonWith("cancel", phrase`Cancel`, first) : buttonWith("cancel", first as Title, action);
  },
};

interface Heading {
  readonly title: Title;
  readonly message?: Title | null;
}

/** @deprecated Use `.alert(title, { isPresented }, …actions)`. */
export type Alert = AlertContent;
/** @deprecated Use `.confirmationDialog`. */
export type ActionSheet = AlertContent;

function contentOf({ title, message }: Heading, actions: readonly (View | null | undefined)[]): AlertContent {
  return new AlertContent(title, message ? textLabel(message) : undefined, [...actions]);
}

/** @deprecated Use `.alert(title, { isPresented }, …actions)`. */
export const Alert = /* @__PURE__ */ Object.assign(
  (options: Heading & { dismissButton?: View | null; primaryButton?: View; secondaryButton?: View }): Alert =>
    contentOf(options, [options.dismissButton, options.primaryButton, options.secondaryButton]),
  { Button: buttons },
);

/** @deprecated Use `.confirmationDialog`. */
export const ActionSheet = /* @__PURE__ */ Object.assign(
  (options: Heading & { buttons?: readonly View[] }): ActionSheet => contentOf(options, options.buttons ?? []),
  { Button: buttons },
);

declare module "martlet/core" {
  interface View {
    /** @deprecated Use `confirmationDialog`. */
    actionSheet(options: { readonly isPresented: Binding<boolean> }, content: ActionSheet | (() => ActionSheet)): View;
    /** @deprecated Use `confirmationDialog` with `presenting`. */
    actionSheet<Item>(
      options: { readonly item: Binding<Item> },
      content: (item: NonNullable<Item>) => ActionSheet,
    ): View;
    /** @deprecated Use `confirmationDialog`. */
    actionSheet(options: {
      readonly isPresented: Binding<boolean>;
      readonly content: ActionSheet | (() => ActionSheet);
    }): View;
    /** @deprecated Use `confirmationDialog` with `presenting`. */
    actionSheet<Item>(options: {
      readonly item: Binding<Item>;
      readonly content: (item: NonNullable<Item>) => ActionSheet;
    }): View;
  }
}

extendView({
  actionSheet(options: Trigger & { content?: unknown }, content?: unknown): View {
    return withAlertContent(this, "actionSheet", options, content ?? options?.content);
  },
});
