import { AnimatedNumber, ElementWrapperBox, View, type Page, type Surface } from "martlet/core";
import { VStack } from "../../stacks/stacks.js";
import { textLabel } from "../../text/text.js";
import { briefFade } from "./bar-box.js";
import type { BarSettings } from "./settings.js";

const STYLE = "ml-title{outline:0;pointer-events:none}";

/** A screen's heading. It is one element, whether large or inline, so that it is found and read once. */
export class TitleBox extends ElementWrapperBox<{ readonly isLarge: boolean }> {
  private clipped = 0;
  private readonly opacity = new AnimatedNumber(1, (value) => this.surface?.setStyle("opacity", `${value}`));

  /** Hides its top, which has slid under the row of items. */
  clipTop(length: number): void {
    if (length === this.clipped) return;
    this.clipped = length;
    this.redraw();
  }

  /** Fades it in, as it takes its place in the row of items. */
  fadeIn(): void {
    this.opacity.set(0);
    this.opacity.animateTo(1, briefFade(), { reduceMotion: false });
  }

  override createElement(page: Page): HTMLElement {
    return page.createElement("ml-title", STYLE);
  }

  override draw(surface: Surface): void {
    surface.setStyle("clip-path", this.clipped > 0 ? `inset(${this.clipped}px -8px -8px)` : undefined);
  }

  override dispose(): void {
    super.dispose();
    this.opacity.stop();
  }
}

class HeadingBox extends ElementWrapperBox {
  override draw(surface: Surface): void {
    surface.setAttribute("role", "heading");
    surface.setAttribute("aria-level", "1");
    surface.setAttribute("tabindex", "-1");
    surface.setStyle("outline", "0");
  }
}

/** The title and the subtitle, as one box. A large title shrinks a little before it is cut short. */
export function titleView({ title, subtitle }: BarSettings, isLarge: boolean, mayWrap: boolean): View {
  const heading = textLabel(title ?? "").font(isLarge ? "largeTitle" : "headline");
  const lines = VStack(
    { alignment: isLarge ? "leading" : "center", spacing: 0 },
    new View(
      HeadingBox,
      undefined,
      isLarge
        ? heading
            .bold()
            .minimumScaleFactor(0.8)
            .lineLimit(mayWrap ? 3 : 1)
        : heading,
    ),
    subtitle &&
      textLabel(subtitle)
        .font(isLarge ? "subheadline" : "caption")
        .foregroundStyle("secondaryLabel"),
  );
  return new View(TitleBox, { isLarge }, lines);
}
