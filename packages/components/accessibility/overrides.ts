import type { Attributes } from "./semantics.js";

/** Attributes laid over an element's own, which come back when they are lifted. */
export class Overrides {
  private wanted: Attributes = {};
  private originals: Record<string, string | null> = {};
  private observer: MutationObserver | undefined;

  /** @param isForeign Another view draws the element, and may write the same attributes at any time. */
  constructor(
    readonly element: HTMLElement,
    private readonly isForeign: boolean,
  ) {}

  /** An attribute as the element's own view last wrote it. */
  original(name: string): string | null {
    return name in this.originals ? this.originals[name] : this.element.getAttribute(name);
  }

  set(attributes: Attributes): void {
    if (this.observer) this.noteWrites(this.observer.takeRecords());
    const originals: typeof this.originals = {};
    for (const name in this.originals) if (attributes[name] === undefined) this.write(name, this.originals[name]);
    for (const name in attributes) {
      if (attributes[name] === undefined) continue;
      originals[name] = this.original(name);
      this.write(name, attributes[name]);
    }
    this.originals = originals;
    if (!this.isForeign) return;
    this.wanted = attributes;
    this.observer?.disconnect();
    const attributeFilter = Object.keys(originals);
    if (attributeFilter.length === 0) return;
    this.observer ??= new MutationObserver((records) => {
      this.noteWrites(records);
      this.set(this.wanted);
    });
    this.observer.observe(this.element, { attributeFilter });
  }

  private noteWrites(records: MutationRecord[]): void {
    for (const { attributeName } of records) this.originals[attributeName!] = this.element.getAttribute(attributeName!);
  }

  private write(name: string, value: string | null): void {
    if (value === null) this.element.removeAttribute(name);
    else if (this.element.getAttribute(name) !== value) this.element.setAttribute(name, value);
  }
}
