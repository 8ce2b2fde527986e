import {
  Box,
  Cell,
  fillProposal,
  trackLoading,
  type Proposed,
  type Size,
  extendView,
  splitOptions,
  systemKeys,
  Watcher,
  wrap,
  type Alignment,
  type LaterContent,
  type Surface,
  View,
} from "martlet/core";
import { drawBitmap } from "../canvas/bitmap.js";
import { Offstage } from "../canvas/offstage.js";
import { paintBox } from "../canvas/paint-boxes.js";
import { withOverlay } from "../layout/secondary.js";
import { EffectBox, type CanvasEffect } from "./effect-box.js";
import { maskLayer, tracedMask, vectorMask, type MaskStyles } from "./mask-styles.js";

/** Takes the room that it is offered and draws nothing: what the mask is aligned with. */
class Blank extends Box {
  protected override measure(width: Proposed, height: Proposed): Size {
    return fillProposal(width, height);
  }
}

/** Not a plain object, so that comparing props does not walk the mask, which is reconciled anyway. */
class MaskProps {
  constructor(readonly view: View) {}
}

/** Whether the page's Content Security Policy lets an image be a `data:` URL. Only trying one can tell. */
const allowsDataImages = /* @__PURE__ */ new Cell("allowsDataImages", true);
let hasTriedDataImage = false;

function tryDataImage(url: string): void {
  if (hasTriedDataImage) return;
  hasTriedDataImage = true;
  const image = document.createElement("img");
  image.src = url;
  trackLoading(image.decode().catch(() => allowsDataImages.set(false)));
}

class MaskBox extends EffectBox<MaskProps> {
  private readonly watcher = new Watcher(this);
  private readonly tree = new Offstage(
    () => this.redraw(),
    (error) => this.host.report(error),
  );

  protected override build(): void {
    super.build();
    if (this.tree.show(this.props.view, this.environment)) this.redraw();
  }

  /** The props are new at each update, and a bitmap is costly: the mask's own tree says when it has changed. */
  protected override propsChanged(): void {}

  override refresh(): void {
    this.redraw();
  }

  override draw(surface: Surface): void {
    this.tree.layOutIn(this.size.width, this.size.height);
    const styles = this.watcher.run(() => vectorMask(surface, this.tree.root) ?? this.bitmapMask());
    surface.setStyle("mask", styles.mask);
    surface.setStyle("clip-path", styles.clipPath);
  }

  override canvasEffect(): CanvasEffect {
    this.tree.layOutIn(this.size.width, this.size.height);
    return { mask: (painter) => paintBox(painter, this.tree.root, 0, 0) };
  }

  private bitmapMask(): MaskStyles {
    const { size } = this;
    const isAllowed = allowsDataImages.get();
    // A traced edge has no soft pixels of its own, so it is traced finer than it is shown.
    const scale = this.environment.get(systemKeys.displayScale) * (isAllowed ? 1 : 2);
    const bitmap = drawBitmap(size, scale, (painter) => paintBox(painter, this.tree.root, 0, 0));
    if (!isAllowed) return tracedMask(bitmap, size);
    const url = bitmap.toDataURL();
    tryDataImage(url);
    return { mask: maskLayer(`url("${url}")`, { x: 0, y: 0, ...size }) };
  }

  override dispose(): void {
    super.dispose();
    this.watcher.stop();
    this.tree.close();
  }
}

declare module "martlet/core" {
  interface View {
    /** Shows the view only as far as other views, laid over it, are opaque. They may be text, images, shapes or colours. */
    mask(...content: LaterContent[]): View;
    /** Masks the view with others that are aligned with it. */
    mask(options: { alignment?: Alignment }, ...content: LaterContent[]): View;
  }
}

extendView({
  mask(...args: unknown[]): View {
    const [{ alignment }, content] = splitOptions<{ alignment: Alignment }, LaterContent>(args);
    return wrap(this, MaskBox, new MaskProps(withOverlay(new View(Blank), content, alignment)));
  },
});
