import {
  dimensionsOf,
  extendView,
  guideNamed,
  HorizontalAlignment,
  sameInput,
  VerticalAlignment,
  Watcher,
  wrap,
  WrapperBox,
  type Guide,
  type Proposed,
  type Size,
  type View,
  type ViewDimensions,
  closureOf,
  type Closure,
} from "martlet/core";
import { finiteOr } from "../common/checked-arguments.js";

type ComputeValue = (dimensions: ViewDimensions) => number;

class AlignmentGuideBox extends WrapperBox<{ guides: readonly Guide[]; compute: ComputeValue }> {
  // The closure runs during layout, after the body that wrote it, so the state it reads is followed here.
  private readonly watcher = new Watcher(this);

  protected override propsChanged(): void {
    this.invalidateTraits();
  }

  override refresh(): void {
    this.invalidateTraits();
  }

  private sets(guide: Guide): boolean {
    return this.props.guides.some((own) => sameInput(own, guide));
  }

  override definesGuide(guide: Guide): boolean {
    return this.sets(guide) || super.definesGuide(guide);
  }

  protected override computeGuide(guide: Guide, size: Size, width: Proposed, height: Proposed): number | undefined {
    const inner = (other: Guide): number | undefined => this.child.explicitGuide(other, size, width, height);
    if (!this.sets(guide)) return inner(guide);
    try {
      const value = this.watcher.run(this.props.compute, dimensionsOf(size, inner));
      // Stacks probe with infinite sizes, in which a guide may well be infinite too.
      return size.width + size.height < Infinity ? finiteOr(value, undefined, "An alignment guide") : value || 0;
    } catch (cause) {
      this.reportThrown("layout-threw", "An alignment guide", cause);
      return undefined;
    }
  }

  override dispose(): void {
    super.dispose();
    this.watcher.stop();
  }
}

declare module "martlet/core" {
  interface View {
    /**
     * Moves one of the view's guides, to where the function says. `"center"` sets both centres; for one, pass
     * `HorizontalAlignment.center` or `VerticalAlignment.center`.
     */
    alignmentGuide(
      guide: HorizontalAlignment | VerticalAlignment,
      computeValue: Closure<"computeValue", ComputeValue>,
    ): View;
  }
}

extendView({
  alignmentGuide(guide: HorizontalAlignment | VerticalAlignment, compute: Closure<"computeValue", ComputeValue>): View {
    const guides = guide === "center" ? [HorizontalAlignment.center, VerticalAlignment.center] : [guideNamed(guide)];
    return wrap(this, AlignmentGuideBox, { guides, compute: closureOf(compute, "computeValue") });
  },
});
