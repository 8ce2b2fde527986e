import { describeValue, isBinding, MartletError, pageOf, rawOf, sameInput, ScopeNode } from "martlet/core";
import { TransparentNode, View, Watcher } from "martlet/core";
import type { Binding, Content, Environment } from "martlet/core";
import { presentedEnvironment } from "./environment.js";
import type { PresentationLayer } from "./layer.js";

/** One showing of a presentation, from its entrance to the end of its exit. */
export class Showing {
  /** True once it is on its way out. */
  isLeaving = false;

  constructor(
    readonly presenter: PresenterNode,
    /** The identity of its item. */
    readonly id: unknown,
    /** How far in it starts: where the showing that it replaces had got to. */
    readonly startsAt: number,
  ) {}

  /** Writes the binding back, unless that has since moved on to another item. */
  readonly dismiss = (): void => this.presenter.dismiss(this);
}

/** The labelled arguments that say when something is presented. */
export interface Trigger {
  readonly isPresented?: Binding<boolean>;
  readonly item?: unknown;
  readonly onDismiss?: (() => unknown) | null;
}

interface PresenterProps {
  readonly binding: { wrappedValue: unknown };
  readonly isFlag: boolean;
  readonly onDismiss: (() => unknown) | undefined;
  /** Describes the layer, or nothing if it cannot be shown yet. */
  layer: ((showing: Showing, item: unknown) => View) | undefined;
}

const LAYER = 1;

const idOf = (item: unknown): unknown => (item as { id?: unknown }).id ?? rawOf(item);

/** Follows a binding, and keeps a layer beside its content for as long as the binding asks for one. */
class PresenterNode extends TransparentNode<PresenterProps> {
  private readonly watcher = new Watcher(this);
  private showing: Showing | undefined;
  /** Whichever of the two the app uses for no item. */
  private nothing: null | undefined;
  private environments: [outer: Environment, inner: Environment] | undefined;

  private get layer(): PresentationLayer | undefined {
    return this.childNodes[LAYER] as PresentationLayer | undefined;
  }

  private read(): { item: unknown; id: unknown } | undefined {
    const { binding, isFlag } = this.props;
    const item = binding.wrappedValue;
    if (isFlag) return item ? { item: undefined, id: true } : undefined;
    if (item != null) return { item, id: idOf(item) };
    this.nothing = item;
    return undefined;
  }

  override update(): void {
    this.setChild(0, this.view.content);
    this.refresh();
  }

  override refresh(): void {
    const wanted = this.watcher.run(() => this.read());
    const { layer: describe } = this.props;
    if (!wanted || !describe || !pageOf(this)) {
      if (this.showing) this.build(this.layer?.view);
      this.layer?.leave();
      return;
    }
    if (!this.showing || this.showing.isLeaving || !sameInput(this.showing.id, wanted.id)) {
      const startsAt = this.showing?.isLeaving ? (this.layer?.progress ?? 0) : 0;
      if (this.showing) this.end(this.showing);
      this.showing = new Showing(this, wanted.id, startsAt);
    }
    this.build(describe(this.showing, wanted.item));
  }

  private build(layer: Content): void {
    if (this.environments?.[0] !== this.environment) {
      this.environments = [this.environment, presentedEnvironment(this.environment, this.showing!.dismiss)];
    }
    this.setChild(LAYER, layer, this.environments[1]);
  }

  /** @internal */
  dismiss(showing: Showing): void {
    if (showing !== this.showing || showing.isLeaving || this.isDisposed) return;
    this.run(() => {
      const { binding, isFlag } = this.props;
      if (sameInput(this.read()?.id, showing.id)) binding.wrappedValue = isFlag ? false : this.nothing;
    });
  }

  /** Takes away the layer of a showing that is over. */
  end(showing: Showing): void {
    if (showing !== this.showing || this.isDisposed) return;
    const { layer } = this;
    this.showing = this.environments = this.childNodes[LAYER] = undefined;
    // Not through `setChild`: it has had its exit, and no transition of the app's may keep it longer.
    layer?.dispose();
    this.host.addEffect("disappear", () => this.run(this.props.onDismiss));
  }

  override holdsState(): boolean {
    return this.showing !== undefined;
  }

  override dispose(): void {
    super.dispose();
    this.watcher.stop();
  }
}

/** Describes `content` with a presentation. `modifier` is its name, for errors. */
export function presenting(content: View, modifier: string, trigger: Trigger, layer: PresenterProps["layer"]): View {
  const binding: unknown = trigger?.isPresented ?? trigger?.item;
  if (!isBinding(binding)) {
    const remedy = "Pass { isPresented: $(this).flag } or { item: $(this).item }.";
    throw new MartletError(
      "not-a-binding",
      `${modifier} needs a binding, but got ${describeValue(binding)}. ${remedy}`,
    );
  }
  const isFlag = trigger.isPresented !== undefined;
  return new View(PresenterNode, { binding, isFlag, onDismiss: trigger.onDismiss ?? undefined, layer }, content);
}

class PresentedNode extends ScopeNode<{ showing: Showing; content: () => Content }> {
  override evaluate(): Content {
    return this.props.content();
  }

  override refresh(): void {
    if (!this.props.showing.isLeaving) super.refresh();
  }
}

/** Content that stays as it was during the exit, when the item that it shows is already gone. */
export function presented(showing: Showing, content: () => Content): View {
  return new View(PresentedNode, { showing, content });
}
