import {
  asColumn,
  Deferred,
  isBinding,
  splitViews,
  View,
  ViewNode,
  type Binding,
  type Content,
  type ContentOption,
  type Environment,
  type EnvironmentKey,
} from "martlet/core";
import { controlContextKey } from "../controls/shared/environment.js";
import { Divider } from "../stacks/divider.js";
import { isTextContent, textLabel, type TextContent } from "../text/text.js";

/** Labelled arguments of `Section`. */
export interface SectionOptions {
  readonly header?: Content;
  readonly footer?: Content;
  /** Whether the content shows. In a list, the header then opens and closes it. */
  readonly isExpanded?: Binding<boolean>;
}

/** Gives a section's header and footer the look of their container. */
export interface SectionLook {
  header(content: Content, isExpanded: Binding<boolean> | undefined): Content;
  footer(content: Content): Content;
}

export const sectionLookKey: EnvironmentKey<SectionLook | undefined> = { defaultValue: undefined };

const inMenu = (environment: Environment): boolean => environment.get(controlContextKey) === "menu";

/** A section's header, content and footer, in slots 0 to 2. Other containers see them as plain members. */
export class SectionNode extends ViewNode<SectionOptions> {
  override get name(): string {
    return "Section";
  }

  override update(): void {
    const { header, footer, isExpanded } = this.props;
    const { environment } = this;
    if (inMenu(environment)) {
      const title = header && asColumn(header).font("footnote").foregroundStyle("secondary");
      return this.setChildren([[Divider(), title], this.view.content, Divider()]);
    }
    const look = this.buildsLazily() ? environment.get(sectionLookKey) : undefined;
    const rows = this.view.content;
    this.setChildren([
      header && asColumn(look ? look.header(header, isExpanded) : header),
      isBinding(isExpanded) ? Deferred(() => isExpanded.wrappedValue && rows) : rows,
      footer && asColumn(look ? look.footer(footer) : footer),
    ]);
  }
}

/**
 * Groups rows under a header and over a footer, in a list, a form, a lazy stack or grid, or a menu.
 *
 * ```ts
 * Section("Account", { footer: Text("Shown to your contacts.") }, TextField("Name", { text: $(this).name }));
 * ```
 */
export function Section(title: TextContent, options: SectionOptions & ContentOption, ...content: Content[]): View;
export function Section(title: TextContent, ...content: Content[]): View;
export function Section(options: SectionOptions & ContentOption, ...content: Content[]): View;
export function Section(...content: Content[]): View;
export function Section(...args: unknown[]): View {
  const hasTitle = isTextContent(args[0]);
  const [options, content] = splitViews<SectionOptions>(hasTitle ? args.slice(1) : args);
  const header = hasTitle && args[0] !== "" ? textLabel(args[0] as TextContent) : options.header;
  return new View(SectionNode, { header, footer: options.footer, isExpanded: options.isExpanded }, content);
}
