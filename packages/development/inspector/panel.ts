import { element, iconButton, present, type Child } from "../dom.js";
import { sourceButton } from "../source.js";
import type { Picker } from "./picker.js";
import type { Report, Rows } from "./report.js";

/** The look of an {@link InspectorPanel}, but for its place. */
export const PANEL_STYLE = `
.inspector{background:var(--panel);overflow:auto;width:300px}
.inspector>header{display:flex;align-items:center;justify-content:space-between;height:52px;padding:0 10px 0 16px;font-weight:600}
.inspector section{padding:14px 16px;border-top:1px solid var(--line)}
.inspector h2{font-size:17px;font-weight:650;overflow-wrap:anywhere}
.inspector h3{font-size:12px;font-weight:600;color:var(--faint);margin-bottom:6px}
.inspector dl{display:grid;grid-template-columns:auto 1fr;gap:4px 16px;align-items:baseline}
.inspector dd{font:var(--mono);text-align:end;overflow-wrap:anywhere}
.inspector ol{list-style:none;display:grid;gap:4px;font:var(--mono);overflow-wrap:anywhere}
.inspector p{color:var(--faint)}.ancestors{display:flex;flex-wrap:wrap;gap:4px}
.ancestors button{padding:3px 8px;border-radius:6px;background:var(--fill);font-size:12px}
.ancestors button:hover{color:var(--accent)}`;

function section(title: string, content: Child): HTMLElement {
  return element("section", {}, element("h3", {}, title), content);
}

function table(title: string, rows: Rows = []): Child {
  const cells = rows.flatMap(([label, value]) => [element("dt", {}, label), element("dd", {}, value)]);
  return rows.length > 0 && section(title, element("dl", {}, ...cells));
}

/** Shows what a picker has found. */
export class InspectorPanel {
  readonly element: HTMLElement;
  private readonly content = element("div");

  constructor(close: () => void) {
    const header = element("header", {}, "Inspector", iconButton("close", "Close the inspector", close));
    this.element = element("aside.inspector", { ariaLabel: "Inspector" }, header, this.content);
    this.show(undefined);
  }

  /** Shows a report, or how to get one. */
  show(report: Report | undefined, picker?: Picker): void {
    if (!report) {
      const hint = "Point at a view to see its layout and state. Click to hold on to it.";
      return this.content.replaceChildren(element("section", {}, element("p", {}, hint)));
    }
    const { name, place, layout, modifiers, component } = report;
    const ancestors = report.ancestors.map((ancestor, index) =>
      element("button", { onclick: () => picker?.holdAncestor(index) }, ancestor),
    );
    const sections = [
      element("section", {}, element("h2", {}, name), sourceButton(place)),
      table("Layout", layout),
      modifiers.length > 0 &&
        section("Modifiers", element("ol", {}, ...modifiers.map((text) => element("li", {}, text)))),
      table(`State of ${component?.name}`, component?.state),
      table(`Inputs of ${component?.name}`, component?.inputs),
      ancestors.length > 0 && section("Inside", element("div.ancestors", {}, ...ancestors)),
    ];
    this.content.replaceChildren(...present(sections));
  }
}
