import { html, type TemplateResult } from "lit";
import { innermost, shrink, WrapperBox } from "martlet/core";
import type { Page, Placer, Proposed, Size, Surface } from "martlet/core";
import { buttonHostKey } from "../button/button-style.js";
import { isEnabled } from "../shared/environment.js";
import { createControlElement, renderControl } from "../shared/lit-element.js";
import { COVER, UNSELECTABLE } from "../shared/look.js";
import { tagOf } from "../shared/tag.js";
import { ChoiceBox, type ChoiceProps } from "./choice-box.js";

const STYLE = `ml-picker{${UNSELECTABLE}}ml-picker[data-disabled]{opacity:.45}
ml-picker .ml-content,.ml-option>span{position:absolute;inset:0}
.ml-option>input{${COVER}}.ml-option>input:disabled{cursor:default}
ml-picker:not([data-disabled]) .ml-option[data-disabled]{opacity:.4}`;

/** How an option's views lie in the frame that its picker gives it. */
export interface OptionLayout {
  readonly leading: number;
  readonly trailing: number;
  readonly down: number;
  readonly minHeight: number;
  readonly isCentred?: boolean;
}

/** One option: a `<label>` around its views, covered by a native radio button. */
export class RadioBox extends WrapperBox<OptionLayout> {
  private get picker(): RadioGroupBox {
    return this.closest(RadioGroupBox)!;
  }

  private get isDivider(): boolean {
    return innermost(this).name === "Divider";
  }

  protected override measure(width: Proposed): Size {
    if (this.isDivider) return this.child.sizeThatFits(width, undefined);
    const { leading, trailing, down, minHeight } = this.props;
    const inner = this.child.sizeThatFits(shrink(width, leading + trailing), undefined);
    return { width: inner.width + leading + trailing, height: Math.max(minHeight, inner.height + 2 * down) };
  }

  protected override arrange(size: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    const { leading, trailing, isCentred } = this.props;
    const offered = shrink(size.width, leading + trailing);
    const inner = this.child.sizeThatFits(offered, undefined);
    const x = isCentred ? (size.width - inner.width) / 2 : leading;
    place(this.child, x, (size.height - inner.height) / 2, inner, offered, undefined);
  }

  override createElement(page: Page): HTMLElement {
    const label = page.createElement("label");
    const input = page.createElement("input");
    label.className = "ml-option";
    input.type = "radio";
    // A click rather than a change, so that a menu also closes on the option that was already chosen.
    input.addEventListener("click", () => this.clicked());
    label.append(page.createElement("span"), input);
    return label;
  }

  private clicked(): void {
    const { picker } = this;
    const choose = (): void => (picker.isSelected(this) ? undefined : picker.choose(this));
    const host = this.environment.get(buttonHostKey);
    if (picker.isInMenu && host?.perform) host.perform(choose, undefined);
    else choose();
  }

  override draw(surface: Surface): void {
    const { picker } = this;
    const input = surface.element.lastElementChild as HTMLInputElement;
    const isOption = !this.isDivider && tagOf(this, picker) !== undefined;
    surface.content = surface.element.firstElementChild as HTMLElement;
    input.name = picker.props.id;
    input.hidden = !isOption;
    input.disabled = !isEnabled(innermost(this).environment);
    input.checked = isOption && picker.isSelected(this);
    input.role = picker.isInMenu ? "menuitemradio" : null;
    surface.setAttribute("data-disabled", input.disabled);
  }
}

/** The base of the styles whose options are radio buttons. Its content is wrapped in {@link RadioBox}. */
export abstract class RadioGroupBox<Props extends ChoiceProps = ChoiceProps> extends ChoiceBox<Props> {
  /** Its element's class, and the rules for that class. */
  protected abstract get look(): readonly [className: string, css: string];

  /** Whether its options are a menu's items. */
  get isInMenu(): boolean {
    return false;
  }

  /** What its element holds. The options go into `.ml-content`. */
  protected template(): TemplateResult {
    return html`<span class="ml-content"></span>`;
  }

  /** A browser checks the clicked radio button by itself, which every option must undo if the binding refuses. */
  override redraw(): void {
    super.redraw();
    if (this.surface) for (const option of this.surface.children) option.box.redraw();
  }

  override createElement(page: Page): HTMLElement {
    return createControlElement(page, "ml-picker", STYLE);
  }

  override draw(surface: Surface): void {
    const [className, css] = this.look;
    (this.host as Page).addStyles(css);
    renderControl(surface, this.template());
    surface.setAttribute("data-style", className);
    surface.setAttribute("role", this.isInMenu ? "group" : "radiogroup");
    surface.setAttribute("aria-disabled", !isEnabled(this.environment) && "true");
    if (this.props.labelledBy) surface.setAttribute("aria-labelledby", this.props.labelledBy);
    this.checkSelection();
  }
}
