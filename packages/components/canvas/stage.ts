import {
  Box,
  equalValues,
  systemKeys,
  View,
  ZERO_SIZE,
  type Content,
  type Environment,
  type Placer,
  type Proposed,
  type Size,
} from "martlet/core";
import { tagOf } from "../controls/shared/tag.js";
import { withForegroundStyle, type ShapeStyle } from "../paint/style.js";
import { Offstage } from "./offstage.js";
import { Picture } from "./picture.js";

/** Holds a canvas's symbols, each at its ideal size. */
class SymbolShelf extends Box {
  protected override measure(): Size {
    return ZERO_SIZE;
  }

  protected override arrange(_size: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    for (const child of this.children)
      place(child, 0, 0, child.sizeThatFits(undefined, undefined), undefined, undefined);
  }
}

/** The views that one canvas draws. Their trees are kept from frame to frame, so that a text is measured only once. */
export class Stage {
  private shelf: Offstage | undefined;
  private readonly trees: Offstage[] = [];
  private used = 0;
  // Both last for one frame.
  private pictures = new Map<View, Map<ShapeStyle | undefined, Picture>>();
  private symbols: Map<unknown, Picture> | undefined;

  constructor(private readonly owner: Box) {}

  get environment(): Environment {
    return this.owner.environment;
  }

  /** Pixels to a point. */
  get scale(): number {
    return this.environment.get(systemKeys.displayScale);
  }

  setSymbols(symbols: Content): void {
    if (symbols || this.shelf)
      (this.shelf ??= this.open()).show(new View(SymbolShelf, undefined, symbols), this.environment);
  }

  /** A view, ready to draw, with `foreground` as its foreground style if that is given. */
  picture(view: View, foreground?: ShapeStyle): Picture {
    const byStyle = this.pictures.get(view) ?? new Map<ShapeStyle | undefined, Picture>();
    let picture = byStyle.get(foreground);
    if (picture) return picture;
    const tree = (this.trees[this.used++] ??= this.open());
    tree.show(view, foreground ? withForegroundStyle(this.environment, foreground) : this.environment);
    this.pictures.set(view, byStyle.set(foreground, (picture = new Picture(tree.root, tree))));
    return picture;
  }

  /** The symbol with this tag. */
  symbol(id: unknown): Picture | undefined {
    const shelf = this.shelf?.root.children[0];
    if (!shelf) return undefined;
    this.symbols ??= new Map(shelf.children.toReversed().map((box) => [tagOf(box, shelf)?.value, new Picture(box)]));
    if (typeof id !== "object") return id === undefined ? undefined : this.symbols.get(id);
    return [...this.symbols].find(([tag]) => equalValues(tag, id))?.[1];
  }

  /** Lets go of the views that this frame did not draw. */
  endFrame(): void {
    for (const tree of this.trees.splice(this.used)) tree.close();
    this.used = 0;
    this.pictures.clear();
    this.symbols = undefined;
  }

  dispose(): void {
    this.used = 0;
    this.endFrame();
    this.shelf?.close();
  }

  private open(): Offstage {
    const { owner } = this;
    return new Offstage(
      () => owner.redraw(),
      (error) => owner.host.report(error),
    );
  }
}
