import { html, nothing } from "lit";
import { innermost, shrink, systemKeys } from "martlet/core";
import type { Environment, Page, Placer, Proposed, Size, Surface } from "martlet/core";
import { cssColorOf } from "../../paint/draw.js";
import { foregroundKey, tintKey, withForegroundStyle } from "../../paint/style.js";
import { dynamicScale } from "../../text/dynamic-type.js";
import { resolvedFont } from "../../text/resolved-font.js";
import { lineLimitKey, minimumScaleKey } from "../../text/text-environment.js";
import { isAccessibilitySize } from "../../text/type-limit.js";
import { controlContextKey, isEnabled } from "../shared/environment.js";
import { createControlElement, renderControl } from "../shared/lit-element.js";
import { COVER, FOCUS_RING, MENU_HIGHLIGHT, MENU_PANEL, UNSELECTABLE } from "../shared/look.js";
import { tagOf } from "../shared/tag.js";
import { textOf } from "../shared/text-of.js";
import { SelectedOptionBox } from "./choice-box.js";

// Browsers with `base-select` let the list be styled as a menu. The others show their own.
const STYLE = `ml-select{border-radius:8px;${UNSELECTABLE}}ml-select[data-disabled]{opacity:.45}
ml-select>.ml-content{position:absolute;inset:0}
ml-select>svg{position:absolute;top:calc(50% - var(--chevrons)*7/16);inset-inline-end:var(--inset);
width:calc(var(--chevrons)*10/16);height:calc(var(--chevrons)*14/16);fill:none;
stroke:var(--ink);stroke-width:1.6;stroke-linecap:round;stroke-linejoin:round}
ml-select>select{${COVER};min-height:0;min-width:0;font:inherit}ml-select>select:disabled{cursor:default}
ml-select:has(>:focus-visible){${FOCUS_RING}}
@media(hover:hover){ml-select:has(>:enabled:hover)>:not(select){opacity:.75}}
@media(forced-colors:active){ml-select>svg{stroke:CanvasText}}
@supports(appearance:base-select){ml-select>select,ml-select>select::picker(select){appearance:base-select}
ml-select>select::picker(select){${MENU_PANEL};min-width:200px;max-width:calc(100vw - 16px);margin:4px 0;color:light-dark(#000,#fff)}
ml-select[data-row]>select::picker(select){position-area:block-end span-inline-start;justify-self:end}
ml-select option{min-height:40px;padding:0 16px 0 12px;gap:8px;outline:0;cursor:pointer;background:none}
ml-select option:is(:enabled:hover,:focus-visible){background:${MENU_HIGHLIGHT}}
ml-select hr{margin:0;border:0;height:8px;background:light-dark(#00000014,#00000040)}}`;

/** A native `<select>` over the selected option's views. Its list shows each option's text. */
export class SelectBox extends SelectedOptionBox {
  private get isRow(): boolean {
    return this.environment.get(controlContextKey) === "row";
  }

  private get padding(): readonly [across: number, down: number] {
    return this.isRow ? [0, 0] : [12, 6];
  }

  /** The room for the chevrons, which grow with Dynamic Type at half its pace. */
  private get chevrons(): number {
    return Math.round(8 + 8 * dynamicScale("body", this.environment.get(systemKeys.dynamicTypeSize)));
  }

  private inked(environment: Environment): Environment {
    if (environment.get(foregroundKey) && !this.isRow) return environment;
    return withForegroundStyle(environment, this.isRow && !environment.get(tintKey) ? "secondaryLabel" : "tint");
  }

  protected override optionEnvironment(environment: Environment): Environment {
    const inner = this.inked(environment).with(lineLimitKey, 1);
    return isAccessibilitySize(environment.get(systemKeys.dynamicTypeSize)) ? inner.with(minimumScaleKey, 0.5) : inner;
  }

  protected override measure(width: Proposed): Size {
    const [across, down] = this.padding;
    const extra = 2 * across + this.chevrons;
    const option = this.selected?.sizeThatFits(shrink(width, extra), undefined);
    const height = Math.max(option?.height ?? 0, resolvedFont(this.environment).lineHeight);
    return { width: (option?.width ?? 0) + extra, height: height + 2 * down };
  }

  protected override arrange(size: Size, width: Proposed, _height: Proposed, place: Placer): void {
    const { selected } = this;
    if (!selected) return;
    const [across] = this.padding;
    const offered = shrink(width, 2 * across + this.chevrons);
    const answer = selected.sizeThatFits(offered, undefined);
    place(selected, across, (size.height - answer.height) / 2, answer, offered, undefined);
  }

  override createElement(page: Page): HTMLElement {
    return createControlElement(page, "ml-select", STYLE);
  }

  override draw(surface: Surface): void {
    const { environment, children, isRow } = this;
    const options = children.filter((option) => innermost(option).name !== "Divider");
    const items = children.map((option) => {
      if (!options.includes(option)) return html`<hr aria-hidden="true" />`;
      const tag = tagOf(option, this);
      return html`<option ?disabled=${!tag || !isEnabled(option.environment)}>${textOf(option, tag?.value)}</option>`;
    });
    const template = html`<span class="ml-content" aria-hidden="true"></span
      ><svg viewBox="0 0 10 14" aria-hidden="true"><path d="M1.5 5 5 1.5 8.5 5M1.5 9 5 12.5 8.5 9" /></svg
      ><select
        id=${this.props.id}
        class=${isRow ? "ml-row-action" : nothing}
        aria-labelledby=${this.props.labelledBy ?? nothing}
        ?disabled=${!isEnabled(environment)}
        @change=${(event: Event) => this.choose(options[(event.target as HTMLSelectElement).selectedIndex])}
        @click=${openIfIndirect}
        @keydown=${keepKeysWhileOpen}
      >
        ${items}
      </select>`;
    renderControl(surface, template);
    surface.setAttribute("data-row", isRow);
    surface.setStyle("font", resolvedFont(environment).css);
    surface.setStyle("--ink", cssColorOf("foreground", this.inked(environment)));
    surface.setStyle("--chevrons", `${this.chevrons}px`);
    surface.setStyle("--inset", `${this.padding[0]}px`);
    (surface.element.lastElementChild as HTMLSelectElement).selectedIndex = options.indexOf(this.selected!);
    this.checkSelection();
  }
}

/** A click on a select's label or row only focuses it, where on iOS it opens the list. */
function openIfIndirect(event: MouseEvent): void {
  const select = event.currentTarget as HTMLSelectElement;
  if (event.target !== select || !navigator.userActivation?.isActive) return;
  const { left, right } = select.getBoundingClientRect();
  const isOnLabel = event.detail > 0 && (event.clientX < left || event.clientX > right);
  if (!event.isTrusted || isOnLabel) select.showPicker?.();
}

/** The Escape that closes the list must not also close a sheet around it, nor its Enter press a default button. */
function keepKeysWhileOpen(event: KeyboardEvent): void {
  const select = event.currentTarget as HTMLSelectElement;
  if (CSS.supports("selector(:open)") && select.matches(":open")) event.stopPropagation();
}
