import { ElementWrapperBox, extendView, localConverter, systemKeys, wrap } from "martlet/core";
import type { Binding, Page, Point } from "martlet/core";
import { patternsOf, type UTType } from "./content-type.js";
import { endCarrying, isOfContentType, isOfType, itemsOf } from "./payload.js";
import type { DraggedItem, Transferable, TransferItem, TransferType } from "./payload.js";

/** What a {@link DropDelegate} is told of a drag. */
export interface DropInfo {
  /** In the view's coordinates. */
  readonly location: Point;
  hasItemsConforming(options: { to: readonly UTType[] }): boolean;
  /** The items of these types. Those from another app can be read only in `performDrop`. */
  itemProviders(options: { for: readonly UTType[] }): Transferable[];
}

/** What a drop would do, which the pointer shows. */
export interface DropProposal {
  readonly operation: "copy" | "move" | "cancel" | "forbidden";
}

/** Makes the answer of a delegate's `dropUpdated`. */
export function DropProposal(proposal: DropProposal): DropProposal {
  return proposal;
}

/** Follows a drag over a view, for `onDrop`. */
export interface DropDelegate {
  performDrop(info: DropInfo): unknown;
  /** Whether the view takes this drag at all. */
  validateDrop?(info: DropInfo): boolean;
  dropEntered?(info: DropInfo): unknown;
  dropUpdated?(info: DropInfo): DropProposal | undefined;
  dropExited?(info: DropInfo): unknown;
}

type DropAction<Item> = (items: Item[], location: Point) => unknown;

interface Destination {
  readonly accepts: (item: DraggedItem) => boolean;
  readonly action?: DropAction<never>;
  readonly targeted?: (isTargeted: boolean) => unknown;
  readonly delegate?: DropDelegate;
}

/** The destination under the drag. There is one at most, the innermost that takes it. */
let target: DropBox | undefined;

const valuesOf = (items: DraggedItem[]): Transferable[] =>
  items.flatMap(({ value }) => (value === undefined ? [] : [value]));

class DropBox extends ElementWrapperBox<Destination> {
  private info: DropInfo | undefined = undefined;

  override createElement(page: Page): HTMLElement {
    const element = page.createElement("ml-drop");
    for (const type of ["dragenter", "dragover", "dragleave", "drop"]) element.addEventListener(type, this);
    return element;
  }

  handleEvent(event: DragEvent): void {
    const { dataTransfer, type } = event;
    if (type === "dragleave") return this.left(event);
    if (!dataTransfer || event.defaultPrevented || !this.isActive || !this.environment.get(systemKeys.isEnabled))
      return;
    const { accepts, action, delegate } = this.props;
    const all = itemsOf(dataTransfer, type === "drop");
    const items = all.filter(accepts);
    const info = (this.info = this.infoOf(event, all));
    if (items.length === 0 || this.run(() => delegate?.validateDrop?.(info)) === false) {
      // Left alone, the browser would open a file that turned out not to fit, in place of the app.
      if (type === "drop" && target === this) event.preventDefault();
      return this.setTargeted(false);
    }
    event.preventDefault();
    if (type === "drop") {
      this.setTargeted(false, true);
      endCarrying();
      this.run(() => (delegate ? delegate.performDrop(info) : action?.(valuesOf(items) as never[], info.location)));
      return;
    }
    this.setTargeted(true);
    const operation = this.run(() => delegate?.dropUpdated?.(info))?.operation;
    if (operation) dataTransfer.dropEffect = operation === "copy" || operation === "move" ? operation : "none";
  }

  /** Safari names no `relatedTarget`, so there a move between children is told from leaving by what is under it. */
  private left(event: DragEvent): void {
    const { element } = this.surface!;
    const under = (element.getRootNode() as Document).elementFromPoint(event.clientX, event.clientY);
    const next = (event.relatedTarget as Node | null) ?? (under === event.target ? null : under);
    if (!element.contains(next)) this.setTargeted(false);
  }

  private infoOf(event: DragEvent, items: DraggedItem[]): DropInfo {
    return {
      location: localConverter(this.surface!.element)({ x: event.clientX, y: event.clientY }),
      hasItemsConforming: ({ to }) => items.some((item) => isOfContentType(item, to)),
      itemProviders: (options) => valuesOf(items.filter((item) => isOfContentType(item, options.for))),
    };
  }

  private setTargeted(isTargeted: boolean, isDropped = false): void {
    if (isTargeted === (target === this)) return;
    if (isTargeted) target?.setTargeted(false);
    target = isTargeted ? this : undefined;
    const { targeted, delegate } = this.props;
    this.run(targeted, isTargeted);
    if (!isDropped) this.run(() => delegate?.[isTargeted ? "dropEntered" : "dropExited"]?.(this.info!));
  }

  override dispose(): void {
    super.dispose();
    if (target === this) this.host.addEffect("disappear", () => this.setTargeted(false));
  }
}

interface DestinationOptions<Type extends TransferType> {
  readonly for: Type;
  readonly action?: DropAction<TransferItem<Type>>;
  /** Called when a drag that the view would take enters or leaves it. */
  readonly isTargeted?: (isTargeted: boolean) => unknown;
}

interface DropOptions {
  readonly of: readonly UTType[];
  readonly isTargeted?: Binding<boolean> | null;
  readonly delegate?: DropDelegate;
}

declare module "martlet/core" {
  interface View {
    /** Takes drops of `String`, `URL`, `File`, one of your classes, or `Object` for plain data, anywhere in its frame. */
    dropDestination<Type extends TransferType>(
      options: DestinationOptions<Type>,
      action?: DropAction<TransferItem<Type>>,
    ): View;
    /** Takes drops of these content types, and hands them to `action` or to a `delegate`. */
    onDrop(options: DropOptions, action?: DropAction<Transferable>): View;
  }
}

extendView({
  dropDestination(options, action = options.action) {
    const accepts = (item: DraggedItem): boolean => isOfType(item, options.for);
    return wrap(this, DropBox, { accepts, action, targeted: options.isTargeted });
  },
  onDrop({ of, isTargeted, delegate }, action) {
    patternsOf(of);
    const targeted = isTargeted ? (now: boolean) => (isTargeted.wrappedValue = now) : undefined;
    return wrap(this, DropBox, { accepts: (item) => isOfContentType(item, of), action, targeted, delegate });
  },
});
