import type { Environment, Placer, Proposed, Size } from "martlet/core";
import { withForegroundStyle } from "../../paint/style.js";
import { fontKey } from "../../text/text-environment.js";
import { FOCUS_RING, MENU_HIGHLIGHT, TICK } from "../shared/look.js";
import type { ChoiceProps } from "./choice-box.js";
import { RadioGroupBox, type OptionLayout } from "./radio-box.js";

const INLINE = '[data-style="inline"] .ml-option';
const MENU = '[data-style="menu"] .ml-option';
const RADIOS = '[data-style="radioGroup"] .ml-option';

const STYLE = `ml-picker${INLINE}:has(:checked)::after{${TICK};inset-inline-end:6px;color:var(--tint)}
ml-picker${INLINE}+.ml-option::before{content:"";position:absolute;inset:0 0 auto;border-top:1px solid light-dark(#3c3c434a,#54545899)}
ml-picker${INLINE}:has(:focus-visible){${FOCUS_RING};outline-offset:0;border-radius:4px}
ml-picker${MENU}:has(:checked)::after{${TICK};inset-inline-start:17px;color:light-dark(#000,#fff)}
ml-picker${MENU}:has(:focus-visible,:enabled:hover){background:${MENU_HIGHLIGHT}}
ml-picker${MENU}{box-shadow:0 -.5px ${MENU_HIGHLIGHT}}
ml-picker${RADIOS}::before{content:"";position:absolute;top:calc(50% - 11px);inset-inline-start:0;width:22px;height:22px;
box-sizing:border-box;border-radius:50%;border:1.5px solid #8e8e93}
ml-picker${RADIOS}:has(:checked)::before{border:7px solid var(--tint);background:#fff}
ml-picker${RADIOS}:has(:focus-visible)::before{${FOCUS_RING}}
@media(hover:hover){ml-picker:not([data-style="menu"]) .ml-option:has(:enabled:hover:not(:checked))>span{opacity:.65}}`;

/** How each kind of list holds its options. */
export const LIST_LAYOUTS = {
  inline: { leading: 0, trailing: 28, down: 11, minHeight: 44 },
  menu: { leading: 38, trailing: 16, down: 11, minHeight: 44 },
  radioGroup: { leading: 30, trailing: 0, down: 4, minHeight: 30 },
} satisfies Record<string, OptionLayout>;

/** What a column of options is configured with. */
export interface OptionListProps extends ChoiceProps {
  readonly kind: keyof typeof LIST_LAYOUTS;
}

/** Options in a column: rows with a tick, a menu's items, or round radio buttons. */
export class OptionListBox extends RadioGroupBox<OptionListProps> {
  protected override get look(): readonly [string, string] {
    return [this.props.kind, STYLE];
  }

  override get isInMenu(): boolean {
    return this.props.kind === "menu";
  }

  protected override optionEnvironment(environment: Environment): Environment {
    return this.isInMenu ? withForegroundStyle(environment.with(fontKey, "body"), "label") : environment;
  }

  protected override measure(width: Proposed): Size {
    const sizes = this.children.map((option) => option.sizeThatFits(width, undefined));
    const widest = sizes.reduce((most, size) => Math.max(most, size.width), 0);
    const height = sizes.reduce((sum, size) => sum + size.height, 0);
    return { width: this.props.kind === "radioGroup" ? widest : (width ?? widest), height };
  }

  protected override arrange(size: Size, width: Proposed, _height: Proposed, place: Placer): void {
    let y = 0;
    for (const option of this.children) {
      const { height } = option.sizeThatFits(width, undefined);
      place(option, 0, y, { width: size.width, height }, size.width, height);
      y += height;
    }
  }
}
