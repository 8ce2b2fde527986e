import { Cell, describeValue, extendView, MartletError, Source, TransparentNode, View, Watcher } from "martlet/core";
import type { Binding, Content, LaterContent } from "martlet/core";
import { builtLater } from "../../common/content.js";
import { checkBinding } from "../../controls/shared/control.js";
import { DestinationNode } from "./destinations.js";
import { Entry, type EntrySource } from "./entry.js";
import { placeOf } from "./stack-box.js";

/** Tells which values a destination is for: a class, `String`, `Number`, `Boolean`, or a type guard. */
export type DestinationType<Value> = (abstract new (...args: never[]) => Value) | ((value: unknown) => value is Value);

function matcherFor(type: unknown): (value: unknown) => boolean {
  if (type === undefined) return () => true;
  if (typeof type !== "function") {
    const remedy = "Pass a class, String, Number, or a function that tests a value.";
    throw new MartletError("bad-destination", `navigationDestination is for ${describeValue(type)}. ${remedy}`);
  }
  const isClass = Object.getOwnPropertyDescriptor(type, "prototype")?.writable === false;
  if (!isClass) return type as (value: unknown) => boolean;
  // Object stands for plain records, so it must not take the strings and numbers that wrapping would make objects of.
  return (value) => (type === Object ? value : Object(value)) instanceof type;
}

interface Presentation {
  readonly binding: Binding<unknown>;
  /** What the binding holds while nothing is pushed. */
  readonly absent: false | undefined;
  readonly build: (item: unknown) => Content;
}

/** Pushes a screen for as long as a flag is set, or an item is there. */
class PresentedDestinationNode extends TransparentNode<Presentation> implements EntrySource {
  private readonly watcher = new Watcher(this);
  private readonly builder = new Source("navigationDestination");
  /** The last item, which the screen goes on showing as it slides away, and which Forward brings back. */
  private readonly item = new Cell<unknown>("item", undefined);
  private readonly entry = new Entry(this);
  private isPushed = false;

  override update(): void {
    super.update();
    this.builder.changed();
    this.refresh();
  }

  override refresh(): void {
    const value = this.watcher.run(() => this.props.binding.wrappedValue);
    const isWanted = this.props.absent === false ? Boolean(value) : value !== undefined && value !== null;
    if (isWanted) this.item.set(value);
    if (isWanted === this.isPushed) return;
    this.isPushed = isWanted;
    this.host.addEffect("appear", () => this.apply());
  }

  private apply(): void {
    const place = placeOf(this);
    if (!this.isPushed) place?.stack.remove(this.entry);
    else if (!place)
      this.report("no-navigation-stack", "navigationDestination has no effect here. Put it inside a NavigationStack.");
    else if (!place.stack.steps.includes(this.entry)) place.stack.push(this.entry, place.screen);
  }

  content(): Content {
    this.builder.track();
    return this.props.build(this.item.get());
  }

  popped(): void {
    if (!this.isPushed || this.isDisposed) return;
    this.isPushed = false;
    this.props.binding.wrappedValue = this.props.absent;
    // A binding that refuses the write has its screen pushed again.
    this.refreshLater();
  }

  restore(): boolean {
    if (this.isDisposed) return false;
    this.isPushed = true;
    this.run(() => (this.props.binding.wrappedValue = this.item.peek()));
    this.refreshLater();
    return true;
  }

  override dispose(): void {
    super.dispose();
    this.watcher.stop();
    if (!this.isPushed) return;
    this.isPushed = false;
    this.host.addEffect("appear", () => this.apply());
  }
}

declare module "martlet/core" {
  interface View {
    /** Builds the screen for each string that a link or the path pushes. */
    navigationDestination(options: { readonly for: StringConstructor }, destination: (value: string) => Content): View;
    /** Builds the screen for each number that a link or the path pushes. */
    navigationDestination(options: { readonly for: NumberConstructor }, destination: (value: number) => Content): View;
    /** Builds the screen for each boolean that a link or the path pushes. */
    navigationDestination(
      options: { readonly for: BooleanConstructor },
      destination: (value: boolean) => Content,
    ): View;
    /** Builds the screen for each object, of the type that the function says. */
    navigationDestination<Value extends object>(
      options: { readonly for: ObjectConstructor },
      destination: (value: Value) => Content,
    ): View;
    /** Builds the screen for each value of a class, or that a type guard accepts. */
    navigationDestination<Value>(
      options: { readonly for: DestinationType<Value> },
      destination: (value: Value) => Content,
    ): View;
    /** Builds the screen for every value, in a stack whose values all have one type. */
    navigationDestination<Value>(destination: (value: Value) => Content): View;
    /** Pushes a screen while the flag is set. Going back clears it. */
    navigationDestination(options: { readonly isPresented: Binding<boolean> }, ...destination: LaterContent[]): View;
    /** Pushes a screen while there is an item. Going back clears it. */
    navigationDestination<Item>(
      options: { readonly item: Binding<Item> },
      destination: (item: NonNullable<Item>) => Content,
    ): View;
    /** The screen for strings, labelled. */
    navigationDestination(options: {
      readonly for: StringConstructor;
      readonly destination: (value: string) => Content;
    }): View;
    /** The screen for numbers, labelled. */
    navigationDestination(options: {
      readonly for: NumberConstructor;
      readonly destination: (value: number) => Content;
    }): View;
    /** The screen for a type's values, labelled. */
    navigationDestination<Value>(options: {
      readonly for: DestinationType<Value>;
      readonly destination: (value: Value) => Content;
    }): View;
    /** The screen for a flag, labelled. */
    navigationDestination(options: {
      readonly isPresented: Binding<boolean>;
      readonly destination: LaterContent;
    }): View;
    /** The screen for an item, labelled. */
    navigationDestination<Item>(options: {
      readonly item: Binding<Item>;
      readonly destination: (item: NonNullable<Item>) => Content;
    }): View;
  }
}

type Build = (value: unknown) => Content;
type Options = { for?: unknown; isPresented?: Binding<unknown>; item?: Binding<unknown>; destination?: Build };

extendView({
  navigationDestination(first: unknown, ...rest: unknown[]): View {
    const options: Options = typeof first === "function" ? { destination: first as Build } : (first as Options);
    if ("isPresented" in options) {
      const binding = checkBinding(options.isPresented, "navigationDestination's isPresented");
      const content = builtLater([options.destination, ...rest] as LaterContent[]);
      return new View(PresentedDestinationNode, { binding, absent: false, build: () => content }, this);
    }
    const build = options.destination ?? rest[0];
    if (typeof build !== "function") {
      const remedy = "Pass a function from the value to its screen.";
      throw new MartletError("bad-destination", `navigationDestination was given ${describeValue(build)}. ${remedy}`);
    }
    if (!("item" in options)) return new View(DestinationNode, { matches: matcherFor(options.for), build }, this);
    const binding = checkBinding(options.item, "navigationDestination's item");
    return new View(PresentedDestinationNode, { binding, absent: undefined, build }, this);
  },
});
