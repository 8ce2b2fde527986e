import { PreviewSettingsNode, type Preview, type PreviewSettings } from "../../components/previews/preview.js";
import { Component, ForEachNode, RowData, View, view, ViewNode, type Content } from "../../core/index.js";
import type { SourcePlace } from "../source.js";
import { stableView, type InitialValues } from "../swap/views.js";

/** A preview as the page lists it. */
export interface ListedPreview extends PreviewSettings {
  /** It stays the same through edits that keep the name. */
  readonly id: string;
  readonly name: string;
  readonly place: SourcePlace;
}

/** A preview that a module has declared. */
export interface DeclaredPreview {
  readonly listing: ListedPreview;
  readonly make: () => View;
}

/** The previews of each module that has run, by its path from the root. */
export const declared = new Map<string, DeclaredPreview[]>();

/** The modules whose latest version has not run to its end. The previews of the one before stay. */
export const unfinished = new Set<string>();

/** Adds a preview to its module's list. */
export function declarePreview(
  list: DeclaredPreview[],
  place: SourcePlace,
  preview: Preview,
  initialValues: InitialValues = {},
): void {
  const { content } = preview;
  let modified: PreviewSettings = {};
  try {
    if (!(content.prototype instanceof Component)) modified = settingsOn((content as () => Content)());
  } catch {
    // It throws again in its own frame, which shows the error.
  }
  const settings = { ...modified, ...preview.settings };
  const name = preview.settings.name ?? modified.name ?? place.file.replace(/.*\/|\.[^./]*$/g, "");
  const id = `${place.file} ${name} ${list.filter(({ listing }) => listing.name === name).length + 1}`;
  const make = stableView(`preview ${id}`, "", initialValues, view(content, "Preview"));
  list.push({ listing: { ...settings, id, name, place }, make });
}

/** Adds a preview for each member of a provider's `previews`. */
export function declareProvider(
  list: DeclaredPreview[],
  place: SourcePlace,
  provider: { name: string; previews: Content },
): void {
  membersOf(provider.previews).forEach((member, index) => {
    const name = settingsOn(member).name ?? provider.name.replace(/_?Previews?$/, "");
    declarePreview(list, place, { settings: { name }, content: () => membersOf(provider.previews)[index] });
  });
}

/** What the `preview…` modifiers in a view's chain say. The innermost has the last word. */
function settingsOn(content: Content): PreviewSettings {
  let settings: PreviewSettings = {};
  for (let inner: unknown = content; inner instanceof View; inner = inner.content) {
    if (inner.nodeType === PreviewSettingsNode) settings = { ...settings, ...(inner.props as PreviewSettings) };
  }
  return settings;
}

/** Splits groups and `ForEach`, and puts the modifiers around them on each member. */
function membersOf(content: Content): View[] {
  if (Array.isArray(content)) return content.flatMap(membersOf);
  if (!(content instanceof View)) return [];
  if (content.nodeType === ViewNode) return membersOf(content.content);
  if (content.nodeType === ForEachNode) {
    const props = content.props as ForEachNode["props"];
    const data = new RowData(props.data, props.id);
    return membersOf(Array.from({ length: data.count }, (_, index) => props.content(data.elementAt(index) as never)));
  }
  const isModifier = content.content instanceof View && content.nodeType.memberCount !== "one";
  if (!isModifier) return [content];
  return membersOf(content.content).map((member) => new View(content.nodeType, content.props, member));
}
