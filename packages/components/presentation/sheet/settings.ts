import { LayerBox, sameInput, TransparentNode, Watcher } from "martlet/core";
import type { Binding, View, Visibility } from "martlet/core";
import type { ShapeStyle } from "../../paint/style.js";
import type { PresentationDetent } from "./detents.js";

/** What a presentation becomes where there is little room. */
export type PresentationAdaptation = "automatic" | "none" | "popover" | "sheet" | "fullScreenCover";
/** How large a sheet is in a wide window. */
export type PresentationSizing = "automatic" | "form" | "page" | "fitted";
/** Whether a swipe up first enlarges a sheet or scrolls its content. */
export type PresentationContentInteraction = "automatic" | "resizes" | "scrolls";

/** What the content of a sheet has asked of it. */
export interface SheetSettings {
  readonly detents?: readonly PresentationDetent[];
  readonly selection?: Binding<PresentationDetent>;
  /** The value of `selection`. */
  readonly selected?: PresentationDetent;
  readonly dragIndicator?: Visibility;
  readonly isDismissDisabled?: boolean;
  readonly cornerRadius?: number;
  readonly backgroundStyle?: ShapeStyle;
  readonly background?: View;
  /** The largest detent at which the page behind can be used. */
  readonly interactiveUpThrough?: PresentationDetent;
  readonly horizontalAdaptation?: PresentationAdaptation;
  readonly verticalAdaptation?: PresentationAdaptation;
  readonly contentInteraction?: PresentationContentInteraction;
  readonly sizing?: PresentationSizing;
}

interface Listener extends LayerBox {
  readonly settingNodes: Set<SettingNode>;
}

/** The node of a modifier that speaks to the sheet around it. */
export class SettingNode extends TransparentNode<SheetSettings> {
  private watcher: Watcher | undefined;
  selected: PresentationDetent | undefined;

  private get sheet(): Listener | undefined {
    const layer = this.closest(LayerBox);
    return layer && "settingNodes" in layer ? (layer as Listener) : undefined;
  }

  override update(previous?: View): void {
    super.update();
    if (!sameInput(previous?.props, this.props)) this.refresh();
  }

  override refresh(): void {
    const { selection } = this.props;
    this.selected = selection && (this.watcher ??= new Watcher(this)).run(() => selection.wrappedValue);
    this.sheet?.settingNodes.add(this);
    this.sheet?.refreshLater();
  }

  override dispose(): void {
    super.dispose();
    this.watcher?.stop();
    this.sheet?.settingNodes.delete(this);
    this.sheet?.refreshLater();
  }
}

/** The outermost modifier of each kind wins, but any one can forbid dismissal. */
export function mergeSettings(nodes: Iterable<SettingNode>): SheetSettings {
  const all = [...nodes].sort((a, b) => b.depth - a.depth);
  const settings: SheetSettings = Object.assign({}, ...all.map((node) => node.props));
  return {
    ...settings,
    selected: all.findLast((node) => node.props.detents)?.selected,
    isDismissDisabled: all.some((node) => node.props.isDismissDisabled),
  };
}
