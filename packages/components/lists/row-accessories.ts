import { wrap, type Environment, type View } from "martlet/core";
import { AttributesBox } from "../common/elements.js";
import { button } from "../controls/button/button.js";
import { disclosureChevron } from "../controls/groups/chevron.js";
import { systemImage } from "../images/system-image.js";
import { phrase } from "../text/phrase.js";
import { plainString } from "../text/text.js";
import { ornament } from "../text/type-limit.js";
import type { OutlinePlace } from "./row-traits.js";

const TARGET = { width: 36, height: 44 };

/** A symbol before a row's content. It keeps its distance as it grows with the text. */
const leadingMark = (systemName: string): View =>
  ornament(systemImage(systemName, ""))
    .font("title3")
    .padding("trailing", 10)
    .frame({ minWidth: TARGET.width, minHeight: TARGET.height, alignment: "leading" });

/** The red button that uncovers Delete in edit mode. */
export function deleteControl(action: () => void, environment: Environment): View {
  const attributes = { "aria-label": plainString(phrase`Remove`, environment) };
  return button({ action, attributes }, leadingMark("minus.circle.fill").foregroundStyle("red")).buttonStyle("plain");
}

/** The circle that shows, in edit mode, whether a row is selected. */
export function selectionMark(isSelected: boolean): View {
  return isSelected
    ? leadingMark("checkmark.circle.fill").foregroundStyle("tint")
    : leadingMark("circle").foregroundStyle("systemGray3");
}

/** What a finger drags a row by in edit mode. */
export function moveHandle(): View {
  const icon = ornament(systemImage("line.3.horizontal", "")).font("title3").foregroundStyle("tertiaryLabel");
  return wrap(icon.frame({ ...TARGET, alignment: "trailing" }), AttributesBox, { "data-handle": true });
}

/** The button that opens and closes a row of an outline. */
export function outlineToggle({ isExpanded = false, toggle }: OutlinePlace, environment: Environment): View {
  const name = plainString(isExpanded ? phrase`Collapse` : phrase`Expand`, environment);
  const chevron = disclosureChevron(isExpanded);
  const props = { action: toggle, attributes: { "aria-label": name, "aria-expanded": String(isExpanded) } };
  return button(props, chevron.frame({ width: 28, height: 28, alignment: "trailing" })).buttonStyle("plain");
}
