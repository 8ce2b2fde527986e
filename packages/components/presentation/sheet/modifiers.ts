import { checkAmount, extendView, isOptions, splitViews, View, type ContentOption } from "martlet/core";
import type { Binding, Content, Alignment, Visibility } from "martlet/core";
import { oneOf } from "../../common/checked-arguments.js";
import { ZStack } from "../../stacks/stacks.js";
import { isShapeStyle, type ShapeStyle } from "../../paint/style.js";
import { checkDetent, type PresentationDetent } from "./detents.js";
import { SettingNode } from "./settings.js";
import type { PresentationAdaptation, PresentationContentInteraction } from "./settings.js";
import type { PresentationSizing, SheetSettings } from "./settings.js";

/** Whether the page behind a sheet can be used. */
export type PresentationBackgroundInteraction =
  | "automatic"
  | "enabled"
  | "disabled"
  | typeof PresentationBackgroundInteraction.enabled
  | { readonly upThrough: PresentationDetent };

/** The cases of {@link PresentationBackgroundInteraction}. */
export const PresentationBackgroundInteraction = {
  automatic: "automatic",
  disabled: "disabled",
  /** The page can be used while the sheet is no higher than a detent. */
  enabled: (options: { readonly upThrough: PresentationDetent }): { readonly upThrough: PresentationDetent } => options,
} as const;

declare module "martlet/core" {
  interface View {
    /** Sets the heights at which the sheet around this view rests. It opens at the lowest, or at `selection`. */
    presentationDetents<Selected extends PresentationDetent = PresentationDetent>(
      detents: PresentationDetent | Iterable<PresentationDetent>,
      options?: { readonly selection?: Binding<Selected> },
    ): View;
    /** Shows or hides the bar at the top of the sheet. By default it shows if there are several detents. */
    presentationDragIndicator(visibility: Visibility): View;
    /** Keeps a drag, a click outside and Escape from closing the presentation. `dismiss` and its binding still do. */
    interactiveDismissDisabled(isDisabled?: boolean): View;
    /** Sets the radius of the presentation's corners. */
    presentationCornerRadius(radius: number | null | undefined): View;
    /** Fills the presentation with a colour, a gradient or a material, which may let the page show through. */
    presentationBackground(style: ShapeStyle): View;
    /** Puts views behind the presentation's content, in place of its background. */
    presentationBackground(...content: Content[]): View;
    presentationBackground(options: { readonly alignment?: Alignment } & ContentOption, ...content: Content[]): View;
    /** Lets the page behind the sheet be used. */
    presentationBackgroundInteraction(interaction: PresentationBackgroundInteraction): View;
    /** Says what the presentation becomes in a narrow or a low window: `"popover"` or `"none"` keeps a popover one. */
    presentationCompactAdaptation(
      adaptation:
        | PresentationAdaptation
        | { readonly horizontal: PresentationAdaptation; readonly vertical: PresentationAdaptation },
    ): View;
    /** Says whether a swipe up over scrolling content first enlarges the sheet, as it does by default. */
    presentationContentInteraction(behavior: PresentationContentInteraction): View;
    /** Sets the size of the sheet in a wide window. `"fitted"` is its content's ideal size. */
    presentationSizing(sizing: PresentationSizing): View;
  }
}

const ADAPTATIONS: PresentationAdaptation[] = ["automatic", "none", "popover", "sheet", "fullScreenCover"];

const asking = (content: View, settings: SheetSettings): View => new View(SettingNode, settings, content);

extendView({
  presentationDetents(
    given: PresentationDetent | Iterable<PresentationDetent>,
    options?: { selection?: unknown },
  ): View {
    const isMany = typeof given === "object" && given !== null && Symbol.iterator in given;
    const detents = (isMany ? [...given] : [given as PresentationDetent]).map(checkDetent);
    return asking(this, { detents, selection: options?.selection as SheetSettings["selection"] });
  },
  presentationDragIndicator(given): View {
    const dragIndicator = oneOf<Visibility>(given, ["automatic", "visible", "hidden"], "presentationDragIndicator");
    return asking(this, { dragIndicator });
  },
  interactiveDismissDisabled(isDismissDisabled = true): View {
    return asking(this, { isDismissDisabled });
  },
  presentationCornerRadius(radius): View {
    return asking(this, radius == null ? {} : { cornerRadius: checkAmount("presentationCornerRadius", radius) });
  },
  presentationBackground(...args: unknown[]): View {
    if (args.length === 1 && isShapeStyle(args[0])) return asking(this, { backgroundStyle: args[0] });
    const [{ alignment }, content] = splitViews<{ alignment: Alignment }>(args);
    return asking(this, {
      background: ZStack(...content).frame({ maxWidth: Infinity, maxHeight: Infinity, alignment }),
    });
  },
  presentationBackgroundInteraction(given): View {
    if (isOptions(given) && "upThrough" in given)
      return asking(this, { interactiveUpThrough: checkDetent(given.upThrough) });
    const name = typeof given === "function" ? "enabled" : given;
    const interaction = oneOf(name, ["automatic", "enabled", "disabled"], "presentationBackgroundInteraction");
    return asking(this, { interactiveUpThrough: interaction === "enabled" ? "large" : undefined });
  },
  presentationCompactAdaptation(given): View {
    const both = typeof given === "object" ? [given.horizontal, given.vertical] : [given, given];
    const [horizontalAdaptation, verticalAdaptation] = both.map((one) =>
      oneOf(one, ADAPTATIONS, "presentationCompactAdaptation"),
    );
    return asking(this, { horizontalAdaptation, verticalAdaptation });
  },
  presentationContentInteraction(given): View {
    const cases = ["automatic", "resizes", "scrolls"] as const;
    return asking(this, { contentInteraction: oneOf(given, cases, "presentationContentInteraction") });
  },
  presentationSizing(given): View {
    return asking(this, {
      sizing: oneOf(given, ["automatic", "form", "page", "fitted"] as const, "presentationSizing"),
    });
  },
});
