import { ElementWrapperBox, type Surface } from "martlet/core";

let lastId = 0;

/** An id for an element, unique in the document. */
export function uniqueId(): string {
  return `ml-${++lastId}`;
}

/** Makes an SVG element. */
export function svgElement<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string | number>> = {},
): SVGElementTagNameMap[Tag] {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

/** Long enough for any browser to have begun the download. */
const DOWNLOAD_MS = 60_000;

/** Has the browser save a file. */
export function download(file: File): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(file);
  anchor.download = file.name;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), DOWNLOAD_MS);
}

/** Whether a click asks the browser for a new tab, a new window or a download. */
export function isModifiedClick(event: MouseEvent): boolean {
  return event.button !== 0 || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
}

type Attributes = Readonly<Record<string, string | boolean | undefined>>;

/** An element that only carries attributes. Give it the same names each time; `undefined` takes one away. */
export class AttributesBox extends ElementWrapperBox<Attributes> {
  override draw(surface: Surface): void {
    for (const name in this.props) surface.setAttribute(name, this.props[name]);
  }
}
