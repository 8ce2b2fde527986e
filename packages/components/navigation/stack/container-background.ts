import { caseOf, extendView, View, type Alignment, type Content, type LaterContent } from "martlet/core";
import { builtLater } from "../../common/content.js";
import { isShapeStyle, type ShapeStyle } from "../../paint/style.js";
import { Rectangle } from "../../shapes/basic-shapes.js";
import { ZStack } from "../../stacks/stacks.js";
import { BackdropNode } from "./screen.js";

/** The container that a background is for. */
export type ContainerBackgroundPlacement = "navigation";

interface BackgroundOptions {
  readonly for: ContainerBackgroundPlacement;
  readonly alignment?: Alignment;
}

declare module "martlet/core" {
  interface View {
    /** Fills the whole of the screen that this view is in, under its bars too. */
    containerBackground(style: ShapeStyle, options: { readonly for: ContainerBackgroundPlacement }): View;
    /** Puts views behind the whole of the screen that this view is in. */
    containerBackground(options: BackgroundOptions, ...content: LaterContent[]): View;
  }
}

extendView({
  containerBackground(first: unknown, ...rest: unknown[]): View {
    const [options, content] = isShapeStyle(first)
      ? [rest[0] as BackgroundOptions, Rectangle().fill(first) as Content]
      : [first as BackgroundOptions, builtLater(rest as LaterContent[])];
    caseOf({ navigation: true }, options?.for, "container");
    const { alignment } = options;
    return new View(BackdropNode, ZStack(content).frame({ maxWidth: Infinity, maxHeight: Infinity, alignment }), this);
  },
});
