import { caseOf, extendView, UnitPoint, View } from "martlet/core";
import type { Binding, Content, Edge, LaterContent, Point, Rect } from "martlet/core";
import { contentFor } from "../../common/content.js";
import { presented, presenting, type Trigger } from "../presenter.js";
import type { Attachment, SheetKind } from "./frames.js";
import { SheetLayer } from "./sheet-layer.js";

/** The part of a view that its popover points at. */
export type PopoverAttachmentAnchor = { readonly attachment: Attachment };

/** Makes the `attachmentAnchor` of a popover. */
export const PopoverAttachmentAnchor = {
  /** A point of the view, such as `"top"`. */
  point: (point: Point | keyof typeof UnitPoint): PopoverAttachmentAnchor => ({ attachment: UnitPoint(point) }),
  /** The view's bounds, or a rectangle in its own coordinates. */
  rect: (rect: "bounds" | Rect): PopoverAttachmentAnchor => ({ attachment: rect === "bounds" ? undefined : rect }),
} as const;

/** Labelled arguments of `.sheet` and `.fullScreenCover`. */
export interface SheetOptions {
  /** Called once it has gone, however it was closed. */
  readonly onDismiss?: (() => unknown) | null;
}

/** Labelled arguments of `.popover`. */
export interface PopoverOptions {
  /** The part of the view that it points at. */
  readonly attachmentAnchor?: PopoverAttachmentAnchor;
  /** The edge of the popover that has the arrow, room permitting: with `"top"`, it is below the view. */
  readonly arrowEdge?: Edge | null;
}

/** Presents while a flag is true. */
export interface ByFlag {
  readonly isPresented: Binding<boolean>;
  readonly content?: LaterContent;
}

/** Presents while there is an item, and afresh for one with another `id`. */
export interface ByItem<Item> {
  readonly item: Binding<Item>;
  readonly content?: ItemContent<Item>;
}

/** Builds what is shown for an item. */
export type ItemContent<Item> = (item: NonNullable<Item>) => Content;

declare module "martlet/core" {
  interface View {
    /**
     * Presents content over the window while a flag is true: from the bottom when narrow, as a card when wide.
     *
     * ```ts
     * Button("Edit", () => (this.isEditing = true)).sheet({ isPresented: $(this).isEditing }, () => Editor());
     * ```
     */
    sheet(options: ByFlag & SheetOptions, ...content: LaterContent[]): View;
    /** Presents a sheet for an item, while there is one. */
    sheet<Item>(options: ByItem<Item> & SheetOptions, content?: ItemContent<Item>): View;
    /** Covers the whole window with content while a flag is true. */
    fullScreenCover(options: ByFlag & SheetOptions, ...content: LaterContent[]): View;
    /** Covers the whole window with content for an item, while there is one. */
    fullScreenCover<Item>(options: ByItem<Item> & SheetOptions, content?: ItemContent<Item>): View;
    /** Presents content that points at this view while a flag is true. When narrow, it is a sheet. */
    popover(options: ByFlag & PopoverOptions, ...content: LaterContent[]): View;
    /** Presents a popover for an item, while there is one. */
    popover<Item>(options: ByItem<Item> & PopoverOptions, content?: ItemContent<Item>): View;
  }
}

type Options = Trigger & PopoverOptions & { readonly content?: unknown };

const EDGES: Record<Edge, Edge> = { top: "top", leading: "leading", bottom: "bottom", trailing: "trailing" };

function withSheet(view: View, kind: SheetKind, options: Options, trailing: unknown[]): View {
  const arrowEdge = options?.arrowEdge ? caseOf(EDGES, options.arrowEdge, "edge") : undefined;
  return presenting(view, kind, options, (showing, item) => {
    const content = presented(showing, () => contentFor(trailing.length ? trailing : [options.content], item));
    return new View(
      SheetLayer,
      { showing, kind, arrowEdge, attachment: options.attachmentAnchor?.attachment },
      content,
    );
  });
}

extendView({
  sheet(options: Options, ...content: unknown[]): View {
    return withSheet(this, "sheet", options, content);
  },
  fullScreenCover(options: Options, ...content: unknown[]): View {
    return withSheet(this, "fullScreenCover", options, content);
  },
  popover(options: Options, ...content: unknown[]): View {
    return withSheet(this, "popover", options, content);
  },
});
