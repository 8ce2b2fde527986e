import { describeValue, extendView, isOptions, MartletError, View } from "martlet/core";
import type { Binding, Content, LaterContent, Visibility } from "martlet/core";
import { oneOf } from "../../common/checked-arguments.js";
import { contentFor } from "../../common/content.js";
import { isTextContent, Text, type TextContent } from "../../text/text.js";
import { presenting, type Trigger } from "../presenter.js";
import { AlertContent } from "./alert-content.js";
import { AlertLayer } from "./alert-layer.js";

/** Views, or a function that builds them from what is being presented. */
export type DataContent<Data> = Content | ((data: NonNullable<Data>) => Content);

/** Labelled arguments of `.alert`. */
export interface AlertOptions {
  /** It shows while this is true. Every button sets it to false. */
  readonly isPresented: Binding<boolean>;
  /** The text under the title. */
  readonly message?: Exclude<LaterContent, string> | TextContent;
  /** The buttons and fields, if they are not the last arguments. */
  readonly actions?: LaterContent;
}

/** Labelled arguments of an `.alert` about something. */
export interface DataAlertOptions<Data> {
  /** It shows while this is true and there is something to present. */
  readonly isPresented: Binding<boolean>;
  /** What is handed to the functions that build the actions and the message. */
  readonly presenting: Data;
  /** The text under the title. */
  readonly message?: Exclude<Content, string> | ((data: NonNullable<Data>) => Content) | TextContent;
  /** The buttons and fields, if they are not the last arguments. */
  readonly actions?: DataContent<Data>;
}

/** An error that can title an alert. Any `Error` is one. */
export type LocalizedError = { readonly errorDescription?: string | null } | { readonly message: string };

/** Labelled arguments of an `.alert` about an error, whose `errorDescription` or `message` is the title. */
export interface ErrorAlertOptions<Failure> extends Omit<DataAlertOptions<Failure>, "presenting"> {
  readonly error: Failure;
}

/** What `.confirmationDialog` takes besides an alert's arguments. */
export interface ConfirmationOptions {
  /** By default the title is only read out, and shows if this is `"visible"`. */
  readonly titleVisibility?: Visibility;
}

declare module "martlet/core" {
  interface View {
    /** Presents an alert about something, which is handed to the functions that build its actions and message. */
    alert<Data>(title: TextContent | Text, options: DataAlertOptions<Data>, ...actions: DataContent<Data>[]): View;
    /**
     * Presents an alert while a flag is true. Its actions are buttons and text fields; with no button it has "OK".
     *
     * ```ts
     * list.alert("Delete all?", { isPresented: $(this).asks }, Button("Delete", { role: "destructive" }, clear));
     * ```
     */
    alert(title: TextContent | Text, options: AlertOptions, ...actions: LaterContent[]): View;
    /** Presents an alert about an error. */
    alert<Failure extends LocalizedError | null | undefined>(
      options: ErrorAlertOptions<Failure>,
      ...actions: DataContent<Failure>[]
    ): View;
    /** @deprecated Use `alert(title, { isPresented }, …actions)`. */
    alert(options: { readonly isPresented: Binding<boolean> }, content: AlertContent | (() => AlertContent)): View;
    /** @deprecated Use `alert(title, { isPresented, presenting }, …actions)`. */
    alert<Item>(options: { readonly item: Binding<Item> }, content: (item: NonNullable<Item>) => AlertContent): View;
    /** @deprecated Use the form with a title and actions. */
    alert(options: {
      readonly isPresented: Binding<boolean>;
      readonly content: AlertContent | (() => AlertContent);
    }): View;
    /** @deprecated Use the form with a title and `presenting`. */
    alert<Item>(options: {
      readonly item: Binding<Item>;
      readonly content: (item: NonNullable<Item>) => AlertContent;
    }): View;
    /** Offers choices about something, which is handed to the functions that build them. */
    confirmationDialog<Data>(
      title: TextContent | Text,
      options: DataAlertOptions<Data> & ConfirmationOptions,
      ...actions: DataContent<Data>[]
    ): View;
    /** Offers choices while a flag is true, with "Cancel" unless one of them has that role. */
    confirmationDialog(
      title: TextContent | Text,
      options: AlertOptions & ConfirmationOptions,
      ...actions: LaterContent[]
    ): View;
  }
}

interface Options extends Trigger, ConfirmationOptions {
  readonly presenting?: unknown;
  readonly error?: { readonly errorDescription?: string; readonly message?: string };
  readonly message?: unknown;
  readonly actions?: unknown;
  readonly content?: unknown;
}

/** Describes `view` with an alert or a dialog whose content is one value, as `Alert(…)` is, or a function for one. */
export function withAlertContent(view: View, modifier: string, trigger: Trigger, content: unknown): View {
  return presenting(view, modifier, trigger, (showing, item) => {
    const describe = (): AlertContent => {
      const made: unknown = typeof content === "function" ? content(item) : content;
      if (made instanceof AlertContent) return made;
      const remedy = "Return Alert(…) or ActionSheet(…), or pass a title as the first argument.";
      throw new MartletError("not-an-alert", `${modifier} got ${describeValue(made)} as its content. ${remedy}`);
    };
    return new View(AlertLayer, { showing, isConfirmation: modifier !== "alert", describe });
  });
}

function withAlert(
  view: View,
  modifier: string,
  title: TextContent | Text,
  options: Options,
  trailing: unknown[],
): View {
  const { message, titleVisibility = "automatic" } = options ?? {};
  const visibility = oneOf<Visibility>(titleVisibility, ["automatic", "visible", "hidden"], "titleVisibility");
  const data = options?.presenting;
  // The same node either way, so that the view keeps its identity while there is nothing to present.
  if (data == null && options && "presenting" in options) return presenting(view, modifier, options, undefined);
  return withAlertContent(view, modifier, options, () => {
    const actions = contentFor(trailing.length ? trailing : [options.actions], data);
    const body = isTextContent(message) ? message && Text(message) : contentFor([message], data);
    return new AlertContent(title, body || undefined, actions, modifier === "alert" || visibility === "visible");
  });
}

extendView({
  alert(first: unknown, ...rest: unknown[]): View {
    if (isTextContent(first) || !isOptions(first))
      return withAlert(this, "alert", first as Text, rest[0] as Options, rest.slice(1));
    const options: Options = first;
    if (!("error" in options)) return withAlertContent(this, "alert", options, rest[0] ?? options.content);
    const { error } = options;
    return withAlert(
      this,
      "alert",
      error?.errorDescription ?? error?.message ?? "",
      { ...options, presenting: error },
      rest,
    );
  },
  confirmationDialog(title: TextContent | Text, options: Options, ...actions: unknown[]): View {
    return withAlert(this, "confirmationDialog", title, options, actions);
  },
});
