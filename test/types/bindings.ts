import {
  $,
  AppStorage,
  Binding,
  Observable,
  ObservableObject,
  ObservationIgnored,
  ObservedObject,
  Published,
  publisher,
  snapshot,
  State,
  StateObject,
} from "martlet";
import { elementBinding } from "martlet/core";
import type { Observable as Stream } from "rxjs";

declare function takes<T>(binding: Binding<T>): void;
declare class Host<Props> {
  readonly props: Props;
}

@Observable
class Model {
  name = "";
  note?: string;
  @ObservationIgnored cache = 0;
}

class Legacy extends ObservableObject {
  @Published plain = 0;
  @Published accessor marked = "";
}

export class Parent extends Host<{ title: string; level: Binding<number>; mode: Binding<"a" | "b"> }> {
  @State accessor mix = { red: 0.5, tags: ["a"] };
  @State accessor side: "a" | "b" = "a";
  @State accessor isOn = false;
  @State accessor chosen: Model | undefined;
  @State private accessor hidden = 0;
  @StateObject accessor model = new Model();
  @ObservedObject accessor legacy!: Legacy;
  @AppStorage("volume") accessor volume = 1;
  @Binding accessor level!: number;
  // @ts-expect-error The input is no binding.
  @Binding accessor title!: string;
  // @ts-expect-error There is no such input.
  @Binding accessor missing!: number;
  // @ts-expect-error The input is a binding of another type.
  @Binding accessor mode!: string;
  // @ts-expect-error State needs an accessor.
  @State plain = 0;

  accepted(): void {
    takes<number>($(this).mix.red);
    takes<string>($(this).mix.tags[0]);
    takes<number>($(this).level);
    takes<boolean>($(this).isOn);
    takes<number>($(this).volume);
    takes<"a" | "b">($(this).side);
    takes<string | undefined>($(this.model).note);
    takes<string>(Binding.unwrap($(this).chosen)!.name);
    takes<boolean>(Binding.constant(true));
    takes<number>(Binding({ get: () => this.level, set: (level) => (this.level = level) }));
    takes<string>(elementBinding($(this).mix.tags, (tag) => tag, "a", 0));
    publisher($(this.model).name) satisfies Stream<string>;
    snapshot(this.mix).red satisfies number;
  }

  rejected(): void {
    // @ts-expect-error A value where a binding is due.
    takes<number>(this.mix.red);
    // @ts-expect-error An object where a binding is due.
    takes<Model>(this.model);
    // @ts-expect-error A binding of the wrong type.
    takes<string>($(this).mix.red);
    // @ts-expect-error A narrower binding would be handed values that it cannot hold.
    takes<string>($(this).side);
    // @ts-expect-error An optional must be unwrapped.
    takes<string>($(this.model).note);
    // @ts-expect-error There is no path through an optional.
    takes($(this).chosen.name);
    // @ts-expect-error There is no such property.
    takes($(this.model).age);
    // @ts-expect-error A private field cannot be bound.
    takes($(this).hidden);
    // @ts-expect-error A value of the wrong type.
    $(this.model).name.wrappedValue = 1;
    // @ts-expect-error A path is set through its wrappedValue.
    $(this.model).name = Binding.constant("");
    // @ts-expect-error A binding needs a setter.
    Binding({ get: () => 1 });
  }
}
