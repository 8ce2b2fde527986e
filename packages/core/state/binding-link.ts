import { describeValue, MartletError, warnOnce } from "./diagnostics.js";
import { isObserved, readElements } from "./observe.js";
import { dataKind, isObject, readProperty, writeProperty } from "./plain-data.js";
import { untracked } from "./tracking.js";

/** Compares two values that links hold. */
export type SameValue = (a: unknown, b: unknown) => boolean;

/** What a binding does. The binding itself is a proxy of its link, so that every name is free for a path. */
export abstract class BindingLink {
  abstract read(): unknown;
  /** Called with tracking as the writer has it, so that a write during a body is reported. */
  abstract write(value: unknown): void;
  /** Whether both read and write the same place in the same way. */
  abstract equals(other: BindingLink, same: SameValue): boolean;

  /** Whether a change to a part of the value must go through `write`, as a changed copy. */
  get writesWhole(): boolean {
    return false;
  }

  /** Runs a write to this binding or to any part of it. */
  perform(write: () => void): void {
    write();
  }

  /** The binding to a property of the value. */
  child(key: string): object {
    return bindingOf(new PropertyLink(this, key));
  }

  /** Replaces one property of `holder`, which is the current value. */
  writePart(holder: object, key: string | number, value: unknown): void {
    const kind = dataKind(holder);
    if ((kind !== "object" && kind !== "array") || (isObserved(holder) && !this.writesWhole)) {
      return writeProperty(holder, key, value);
    }
    // Nobody would notice a change in place, so do as Swift does with a struct.
    const copy = untracked(() => (kind === "array" ? readElements(holder as unknown[]) : { ...holder }));
    writeProperty(copy, key, value);
    this.write(copy);
  }
}

/** A link that reaches its value through another. */
export abstract class DerivedLink extends BindingLink {
  constructor(readonly parent: BindingLink) {
    super();
  }

  override get writesWhole(): boolean {
    return this.parent.writesWhole;
  }

  override perform(write: () => void): void {
    this.parent.perform(write);
  }
}

class PropertyLink extends DerivedLink {
  constructor(
    parent: BindingLink,
    private readonly key: string,
  ) {
    super(parent);
  }

  read(): unknown {
    const holder = this.parent.read();
    // A path never leads through a function, so `constructor.prototype` is out of reach.
    if (holder === undefined || holder === null || typeof holder === "function") return undefined;
    return readProperty(holder, this.key);
  }

  write(value: unknown): void {
    const holder = untracked(() => this.parent.read());
    if (isObject(holder)) return this.parent.writePart(holder, this.key, value);
    warnOnce(
      "binding-without-holder",
      `A binding could not set "${this.key}" of ${describeValue(holder)}. Use Binding.unwrap for an optional value.`,
    );
  }

  equals(other: BindingLink, same: SameValue): boolean {
    return other instanceof PropertyLink && other.key === this.key && this.parent.equals(other.parent, same);
  }
}

const LINK = /* @__PURE__ */ Symbol("link");

function refuseConversion(): never {
  throw new MartletError("binding-as-value", "A binding was used as text or as a number. Read its wrappedValue.");
}

const handler: ProxyHandler<BindingLink> = {
  get(link, key) {
    if (key === "wrappedValue") return link.read();
    if (typeof key === "string") return link.child(key);
    if (key === LINK) return link;
    return key === Symbol.toPrimitive ? refuseConversion : undefined;
  },
  set(link, key, value) {
    if (key !== "wrappedValue") {
      const name = String(key);
      throw new MartletError("binding-assigned", `"${name}" of a binding is a binding too. Set ${name}.wrappedValue.`);
    }
    link.perform(() => link.write(value));
    return true;
  },
  has: (_link, key) => key === "wrappedValue",
  ownKeys: () => [],
  getOwnPropertyDescriptor: () => undefined,
};

/** The binding that apps see for a link. */
export function bindingOf(link: BindingLink): object {
  return new Proxy(link, handler);
}

/** The link behind a binding. Throws if `binding` is none. */
export function linkOf(binding: unknown): BindingLink {
  if (binding instanceof BindingLink) return (binding as unknown as { [LINK]: BindingLink })[LINK];
  throw new MartletError(
    "not-a-binding",
    `Expected a binding but got ${describeValue(binding)}. Pass $(this).name, or Binding.constant(value).`,
  );
}
