import {
  asColumn,
  splitContent,
  View,
  WrapperBox,
  type Content,
  type LaterContent,
  type TraitKey,
  type ContentOption,
} from "martlet/core";
import { builtLater } from "../../common/content.js";
import { labelOf, type LabelOptions } from "../../controls/shared/arguments.js";
import { tagTrait } from "../../controls/shared/tag.js";
import { systemImage } from "../../images/system-image.js";
import { isTextContent, type TextContent } from "../../text/text.js";
import { phrase } from "../../text/phrase.js";

/** The label of a page in the tab bar. */
export const tabItemTrait: TraitKey<Content> = { defaultValue: undefined };

/** The box of a page that is built only once it has been shown. */
export const lazyTabTrait: TraitKey<LazyTabBox | undefined> = { defaultValue: undefined };

class LazyTabBox extends WrapperBox<{ readonly label: Content; readonly tag: { value: unknown } | undefined }> {
  private isOpen = false;

  override get name(): string {
    return "Tab";
  }

  /** Builds its content, and keeps it from now on. */
  open(): void {
    if (this.isOpen) return;
    this.isOpen = true;
    this.build();
  }

  protected override build(): void {
    this.setChild(0, asColumn(this.isOpen && this.view.content));
  }

  protected override propsChanged(): void {
    this.invalidateTraits();
  }

  override trait<T>(key: TraitKey<T>): T {
    if (key === lazyTabTrait) return this as unknown as T;
    return (key === tabItemTrait ? this.props.label : key === tagTrait ? this.props.tag : key.defaultValue) as T;
  }
}

/** Labelled arguments of `Tab`. */
export interface TabOptions extends LabelOptions, ContentOption<LaterContent> {
  /** What the tab view's selection holds while this tab shows. */
  readonly value?: unknown;
  /** A search tab needs no title and no symbol of its own. */
  readonly role?: "search" | null;
}

/**
 * One page of a `TabView`, with its label. The content is built when the tab is first shown.
 *
 * ```ts
 * Tab("Inbox", { systemImage: "tray", value: "inbox" }, () => Inbox()).badge(unread);
 * ```
 */
export function Tab(title: TextContent, options: TabOptions, ...content: LaterContent[]): View;
export function Tab(title: TextContent, ...content: LaterContent[]): View;
export function Tab(options: TabOptions, ...content: LaterContent[]): View;
export function Tab(...content: LaterContent[]): View;
export function Tab(...args: unknown[]): View {
  const given = isTextContent(args[0]) ? (args.shift() as TextContent) : undefined;
  const [options, content] = splitContent<TabOptions, LaterContent>(args);
  const isSearch = options.role === "search";
  const title = given ?? (isSearch && !options.label ? phrase`Search` : undefined);
  const named = labelOf({ title, options, content: [], trailing: undefined });
  const label =
    isSearch && !options.label && !options.systemImage ? [systemImage("magnifyingglass", ""), named] : named;
  return new View(
    LazyTabBox,
    { label, tag: "value" in options ? { value: options.value } : undefined },
    builtLater(content),
  );
}
