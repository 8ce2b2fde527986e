import { ReactiveElement, type PropertyDeclaration } from "lit";
import {
  Binding,
  Deferred,
  describeValue,
  FlowPage,
  MartletError,
  Source,
  untracked,
  type ErrorHandler,
  type View,
} from "martlet/core";

/** How an attribute's text is read. `Object` and `Array` parse JSON; as properties they take any value, functions too. */
export type AttributeType =
  StringConstructor | NumberConstructor | BooleanConstructor | ObjectConstructor | ArrayConstructor;

/** How one of a view's inputs is offered on its element. */
export interface AttributeOptions<Value> {
  /** `String` if it is left out. */
  readonly type?: AttributeType;
  /** The value while none is set. */
  readonly default?: Value;
  /** Set it for an input that is a `Binding`. The view's writes then set the property, and fire `<name>-change`. */
  readonly binding?: boolean;
}

type ValueOf<Input> = Input extends { wrappedValue: infer Value } ? Value : Input;

type AttributeFor<Input> = Input extends { wrappedValue: infer Value }
  ? AttributeOptions<Value> & { readonly binding: true }
  : AttributeType | (AttributeOptions<Input> & { readonly binding?: false });

/** Labelled arguments of `defineElement`. */
export interface ElementOptions<Props> {
  /** The view's inputs, each a property and a kebab-case attribute. A list of names makes them all strings. */
  readonly attributes?:
    readonly (keyof Props & string)[] | { readonly [Name in keyof Props]: AttributeFor<Props[Name]> };
  /** Set it if the view has a `Slot`. The element then draws in a shadow root. */
  readonly slots?: boolean;
  /** Receives the errors that the view causes. By default they go to `reportError`. */
  readonly onError?: ErrorHandler;
}

/** The element that `defineElement` makes for a view with these inputs. */
export type ViewElement<Props> = HTMLElement & { -readonly [Name in keyof Props]: ValueOf<Props[Name]> };

const kebabCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function inputsOf({ attributes = [] }: ElementOptions<Record<string, unknown>>): [string, AttributeOptions<unknown>][] {
  if (Array.isArray(attributes)) return attributes.map((name: string) => [name, {}]);
  return Object.entries(attributes).map(([name, given]) => [
    name,
    typeof given === "function" ? { type: given } : given,
  ]);
}

/** An attribute's value. Text that is not of its type is reported, and counts as no value. */
function parse(
  text: string | null,
  { type = String }: AttributeOptions<unknown>,
  complain: (due: string) => void,
): unknown {
  if (type === Boolean) return text !== null;
  if (text === null || type === String) return text ?? undefined;
  if (type === Number)
    return text.trim() && Number.isFinite(Number(text)) ? Number(text) : complain("a number, such as 0.5");
  try {
    return JSON.parse(text);
  } catch {
    return complain("JSON");
  }
}

/**
 * Offers a view as a standard custom element, for plain HTML or any framework. The element takes its content's size
 * unless CSS gives it one, and keeps its state while it is moved within its document.
 *
 * ```ts
 * defineElement("x-dial", Dial, { attributes: { title: String, level: { type: Number, default: 0, binding: true } } });
 * ```
 */
export function defineElement<Props extends object>(
  tag: string,
  view: (props: Props) => View,
  options: ElementOptions<NoInfer<Props>> = {},
): new () => ViewElement<Props> {
  if (customElements.get(tag)) {
    throw new MartletError("element-defined", `<${tag}> is already defined. Define each tag once, or pick another.`);
  }
  const inputs = inputsOf(options as ElementOptions<Record<string, unknown>>);
  const hostStyle = `${options.slots ? ":host(:not([hidden]))" : `:where(${CSS.escape(tag)}:not([hidden]))`}{display:inline-block;max-width:100%}`;

  class ViewHost extends ReactiveElement {
    private readonly inputsChanged = new Source("attributes");
    private readonly bindings = new Map<string, Binding<unknown>>();
    private shown: { page: FlowPage; root: Node } | undefined;

    protected override createRenderRoot(): HTMLElement | DocumentFragment {
      return options.slots ? this.attachShadow({ mode: "open" }) : this;
    }

    override connectedCallback(): void {
      super.connectedCallback();
      // Takes in the properties that were set before the element was upgraded.
      this.performUpdate();
      const root = this.getRootNode();
      if (this.shown?.root === root) return;
      this.shown?.page.unmount();
      // A copy made with cloneNode or innerHTML brings the original's elements with it.
      this.querySelector(":scope > ml-root")?.remove();
      const content = Deferred(() => view(this.readInputs()));
      const page = untracked(() => new FlowPage(content, this, options.onError));
      this.shown = { page, root };
      page.addStyles(hostStyle);
      page.refresh();
    }

    override disconnectedCallback(): void {
      super.disconnectedCallback();
      // A move takes it out and puts it back within one task.
      queueMicrotask(() => {
        if (this.isConnected) return;
        this.shown?.page.unmount();
        this.shown = undefined;
      });
    }

    override requestUpdate(...change: Parameters<ReactiveElement["requestUpdate"]>): void {
      super.requestUpdate(...change);
      // The base constructor calls this before the fields exist.
      if (this.shown) untracked(() => this.inputsChanged.changed());
    }

    private readInput(name: string, input: AttributeOptions<unknown>): unknown {
      this.inputsChanged.track();
      return Reflect.get(this, name) ?? input.default ?? (input.type === Boolean ? false : undefined);
    }

    private readInputs(): Props {
      const entries = inputs.map(([name, input]) => [
        name,
        input.binding ? this.bindingTo(name, input) : this.readInput(name, input),
      ]);
      return Object.fromEntries(entries) as Props;
    }

    private bindingTo(name: string, input: AttributeOptions<unknown>): Binding<unknown> {
      const set = (detail: unknown): void => {
        if (Object.is(detail, Reflect.get(this, name))) return;
        Reflect.set(this, name, detail);
        this.dispatchEvent(new CustomEvent(`${kebabCase(name)}-change`, { detail, bubbles: true, composed: true }));
      };
      const binding = this.bindings.get(name) ?? Binding({ get: () => this.readInput(name, input), set });
      this.bindings.set(name, binding);
      return binding;
    }
  }

  const declare = ([name, input]: (typeof inputs)[number]): [string, PropertyDeclaration] => {
    const attribute = kebabCase(name);
    const fromAttribute = (text: string | null): unknown =>
      parse(text, input, (due) => {
        const message = `The ${attribute} attribute of <${tag}> is ${describeValue(text)}, and was ignored. Give it ${due}.`;
        (options.onError ?? reportError)(new MartletError("invalid-attribute", message));
      }) ?? input.default;
    return [name, { attribute, converter: { fromAttribute } }];
  };
  ViewHost.properties = Object.fromEntries(inputs.map(declare));
  customElements.define(tag, ViewHost);
  return ViewHost as unknown as new () => ViewElement<Props>;
}
