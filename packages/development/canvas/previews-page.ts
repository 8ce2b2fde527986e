import { declareFamily, SYSTEM_FAMILY } from "../../components/text/bundled-fonts.js";
import { addStyles, element, iconButton, present } from "../dom.js";
import { InspectorPanel } from "../inspector/panel.js";
import type { PickerOwner } from "../inspector/picker.js";
import { isShortcut } from "../inspector/shortcut.js";
import { Card, frameAddress } from "./card.js";
import type { ListedFile, PortedFrame, Stage } from "./port.js";
import { readSettings, variantsOf, writeSettings } from "./settings.js";
import { PAGE_STYLE } from "./style.js";
import { toolbar } from "./toolbar.js";

const SAMPLE = `import { Preview, Text } from "martlet";\n\nPreview("Greeting", () => Text("Hello"));`;
/** The room that a card's caption, its bezel and the canvas's margins take. */
const MARGINS = { width: 84, height: 128 };

/** The page that lists a project's previews and shows them side by side. */
export class PreviewsPage {
  private readonly settings = readSettings();
  private files: readonly ListedFile[] | undefined;
  private cards = new Map<string, Card>();
  private inspector: PickerOwner | undefined;
  private readonly filter = element("input", { type: "search", placeholder: "Filter", ariaLabel: "Filter previews" });
  private readonly list = element("nav", { ariaLabel: "Previews" });
  private readonly notices = element("div.notices");
  private readonly grid = element("div.cards");
  private readonly canvas = element("main", {}, this.notices, this.grid);
  private readonly toggleInspector = (): void => this.setInspecting(!this.inspector);
  private readonly panel = new InspectorPanel(this.toggleInspector);
  private readonly inspectButton = iconButton("inspect", "Inspect", this.toggleInspector);

  constructor() {
    declareFamily(SYSTEM_FAMILY);
    addStyles(document, PAGE_STYLE);
    const lister: PortedFrame = element("iframe", { hidden: true, title: "List of previews" });
    lister.martletPort = {
      listed: (files) => {
        this.files = files;
        this.draw();
      },
    };
    lister.src = frameAddress();
    const sidebar = element("div.sidebar", {}, element("h1", {}, "Previews"), this.filter, this.list);
    const switches = toolbar(this.settings, () => this.settingsChanged(), this.inspectButton);
    document.body.append(sidebar, switches, this.canvas, this.panel.element, lister);
    this.setInspecting(false);
    this.filter.addEventListener("input", () => this.draw());
    addEventListener("resize", () => this.drawCards());
    addEventListener("keydown", (event) => {
      if (isShortcut(event) || (event.key === "Escape" && this.inspector)) this.toggleInspector();
    });
  }

  private settingsChanged(): void {
    writeSettings(this.settings);
    this.draw();
  }

  private setInspecting(isOn: boolean): void {
    const show: PickerOwner["show"] = (report, from) => {
      for (const { picker } of this.cards.values()) if (report && picker !== from) picker?.clear();
      this.panel.show(report, from);
    };
    this.inspector = isOn ? { show, close: this.toggleInspector } : undefined;
    this.panel.element.hidden = !isOn;
    this.panel.show(undefined);
    this.inspectButton.ariaPressed = String(isOn);
    for (const card of this.cards.values()) card.inspect(this.inspector);
  }

  /** The files, each with the previews that pass the filter. */
  private get matches(): ListedFile[] {
    const words = this.filter.value.toLowerCase().trim();
    return (this.files ?? []).map(({ file, previews }) => ({
      file,
      previews: previews.filter(({ name }) => `${file} ${name}`.toLowerCase().includes(words)),
    }));
  }

  /** The file or the preview that is chosen. One that has gone gives way to them all. */
  private get choice(): string {
    const { show } = this.settings;
    return this.files?.some(({ file, previews }) => file === show || previews.some(({ id }) => id === show))
      ? show
      : "";
  }

  private draw(): void {
    if (!this.files) return;
    this.drawList();
    this.drawCards();
    const errors = this.files.map(
      ({ file, error }) => error && element("pre.error", { role: "alert" }, `${file} did not load.\n${error}`),
    );
    const hasAny = this.files.some(({ previews }) => previews.length > 0);
    const advice = hasAny
      ? [element("h2", {}, "No matches"), element("p", {}, "No preview here has that in its name or its file's.")]
      : [
          element("h2", {}, "No previews yet"),
          element("p", {}, "Add one to any module, and save."),
          element("pre", {}, SAMPLE),
        ];
    this.notices.replaceChildren(
      ...present([...errors.filter(Boolean), this.cards.size === 0 && element("div.empty", {}, ...advice)]),
    );
  }

  private drawList(): void {
    const hadFocus = this.list.contains(document.activeElement);
    const row = (kind: string, id: string, label: string): HTMLElement => {
      const onclick = (): void => {
        this.settings.show = id;
        this.settingsChanged();
      };
      return element<"button">(
        `button.${kind}`,
        { onclick, title: label, ariaCurrent: String(id === this.choice) },
        label,
      );
    };
    const rows = this.matches
      .filter(({ previews }) => previews.length > 0)
      .flatMap(({ file, previews }) => [
        row("file", file, file),
        ...previews.map(({ id, name }) => row("preview", id, name)),
      ]);
    this.list.replaceChildren(row("all", "", "All previews"), ...rows);
    if (hadFocus) this.list.querySelector<HTMLElement>("[aria-current=true]")?.focus();
  }

  private drawCards(): void {
    const { choice, cards: earlier } = this;
    const shown = this.matches.flatMap(({ file, previews }) =>
      previews.filter(({ id }) => ["", file, id].includes(choice)),
    );
    this.cards = new Map();
    for (const preview of shown) {
      for (const variant of variantsOf(preview, this.settings)) {
        // The variant that the switches describe keeps the card, and so the state, that the preview had alone.
        const key = `${preview.id}\n${variant.isCurrent ? "" : variant.label}`;
        const card = earlier.get(key) ?? new Card(preview, variant.stage, this.toggleInspector);
        if (!earlier.delete(key)) card.inspect(this.inspector);
        card.update(preview, variant, this.scaleFor(variant.stage));
        card.element.style.order = `${this.cards.size}`;
        this.cards.set(key, card);
      }
    }
    for (const card of earlier.values()) card.element.remove();
    // A frame that is moved loads again, so cards only ever go in beside the others.
    let next: HTMLElement | null = null;
    for (const card of [...this.cards.values()].reverse()) {
      if (!card.element.isConnected) this.grid.insertBefore(card.element, next);
      next = card.element;
    }
  }

  private scaleFor({ screen, fitsContent }: Stage): number {
    if (this.settings.zoom !== "fit") return parseFloat(this.settings.zoom) / 100;
    const { offsetWidth, offsetHeight } = this.canvas;
    const across = (offsetWidth - MARGINS.width) / screen.width;
    const down = fitsContent ? 1 : (offsetHeight - MARGINS.height) / screen.height;
    return Math.max(0.2, Math.min(1, across, down));
  }
}
