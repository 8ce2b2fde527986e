const sheets = new Map<string, CSSStyleSheet>();
const users = new WeakMap<DocumentOrShadowRoot, Map<CSSStyleSheet, number>>();

/** The constructed style sheets that one page has added to its document or shadow root. */
export class AdoptedStyles {
  private readonly adopted = new Set<string>();

  constructor(private readonly root: DocumentOrShadowRoot) {}

  /** Adds a sheet, once. */
  add(css: string): void {
    if (this.adopted.has(css)) return;
    this.adopted.add(css);
    let sheet = sheets.get(css);
    if (!sheet) {
      sheets.set(css, (sheet = new CSSStyleSheet()));
      sheet.replaceSync(css);
    }
    if (this.count(sheet, 1) === 1) this.root.adoptedStyleSheets.push(sheet);
  }

  /** Takes out the sheets that no other page in the same root uses. */
  release(): void {
    const unused = [...this.adopted].map((css) => sheets.get(css) as CSSStyleSheet).filter((s) => !this.count(s, -1));
    this.root.adoptedStyleSheets = this.root.adoptedStyleSheets.filter((sheet) => !unused.includes(sheet));
    this.adopted.clear();
  }

  private count(sheet: CSSStyleSheet, change: number): number {
    const counts = users.get(this.root) ?? new Map<CSSStyleSheet, number>();
    users.set(this.root, counts);
    const count = (counts.get(sheet) ?? 0) + change;
    counts.set(sheet, count);
    return count;
  }
}
