import { isComposing, isRightToLeft, systemKeys, View, wrap } from "martlet/core";
import type { Content, Page, Placer, Proposed, Size, Surface } from "martlet/core";
import { AttributesBox } from "../../common/elements.js";
import { buttonHostKey } from "../../controls/button/button-style.js";
import { button } from "../../controls/button/button.js";
import { ImageView } from "../../images/image-view.js";
import { Capsule, Circle } from "../../shapes/basic-shapes.js";
import { HStack, VStack } from "../../stacks/stacks.js";
import { Font } from "../../text/font.js";
import type { CustomLabelStyle } from "../../text/label-layout.js";
import { phrase } from "../../text/phrase.js";
import { plainString, TextView, type Text } from "../../text/text.js";
import { BarBox } from "../bars/bar-box.js";
import type { BarSettings } from "../bars/settings.js";

/** What the bar shows of one page. */
export interface TabItem {
  readonly id: string;
  readonly label: Content;
  readonly badge: Text | undefined;
}

/** What a tab view tells its bar. */
export interface TabBarProps {
  readonly settings: BarSettings;
  readonly items: readonly TabItem[];
  readonly selected: number;
  /** Dots in place of labels, and what is behind them. */
  readonly dots: "bare" | "backed" | undefined;
  readonly select: (index: number) => void;
}

const HEIGHT = 50;
const DOTS_HEIGHT = 36;
const DOT_PITCH = 18;
const WIDEST_ITEM = 180;
const STYLE = `ml-bar[data-dots]{pointer-events:none}ml-bar[data-dots]::before{display:none}
ml-bar [role=tab].ml-button::after{content:none}ml-bar [role=tab].ml-button:focus-visible{outline-offset:-3px;border-radius:10px}
@media(forced-colors:active){ml-bar [role=tab][aria-selected=true]{border-bottom:2px solid Highlight}}`;

function badged(view: View, badge: Text | undefined): View {
  const pill = badge
    ?.font(Font.system({ size: 13 }))
    .foregroundStyle("white")
    .padding("horizontal", 5)
    .frame({ minWidth: 18, minHeight: 18 })
    .background("red", { in: "capsule" })
    .fixedSize()
    .alignmentGuide("trailing", () => 8)
    .offset({ y: -3 });
  // It is left out of the tab's name, and read as its description.
  return view.overlay({ alignment: "topTrailing" }, pill && wrap(pill, AttributesBox, { "aria-hidden": "true" }));
}

/** An icon over its title, or beside it where there is the width. */
function arranged(icon: Content, title: Content, isBeside: boolean, badge: Text | undefined): View {
  const symbol = HStack(icon)
    .font(Font.system({ size: isBeside ? 19 : 22 }))
    .symbolVariant("fill");
  const framed = icon ? badged(symbol.frame({ height: 28 }), badge) : undefined;
  const size = !icon ? 15 : isBeside ? 13 : 10;
  const name = HStack(title).font(Font.system({ size, weight: "medium" }));
  const words = icon ? name : badged(name.padding("horizontal", 8), badge);
  return isBeside ? HStack({ spacing: badge ? 12 : 6 }, framed, words) : VStack({ spacing: 2 }, framed, words);
}

function labelView({ label, badge }: TabItem, isBeside: boolean): View {
  const parts = ([label] as unknown[]).flat(Infinity).filter((part): part is View => part instanceof View);
  const isImage = (part: View): boolean =>
    part instanceof ImageView || (part.content instanceof View && isImage(part.content));
  const icon = parts.find(isImage);
  const rest = parts.filter((part) => part !== icon);
  // Beside a title, a symbol says nothing more.
  if (icon || rest.every((part) => part instanceof TextView)) {
    return arranged(icon && rest.length > 0 ? icon.accessibilityHidden(true) : icon, rest, isBeside, badge);
  }
  const style: CustomLabelStyle = { makeBody: (given) => arranged(given.icon, given.title, isBeside, badge) };
  return VStack(parts).labelStyle(style);
}

/** The row of tabs, or a paged view's dots. */
export class TabBarBox extends BarBox<TabBarProps> {
  protected override get edge(): "bottom" {
    return "bottom";
  }

  protected override build(): void {
    const { items, selected, dots, select } = this.props;
    const { environment } = this;
    const isBeside =
      environment.get(systemKeys.horizontalSizeClass) === "regular" ||
      environment.get(systemKeys.verticalSizeClass) === "compact";
    const tabs = items.map((item, index) => {
      const isSelected = index === selected;
      const attributes = {
        id: `${item.id}-label`,
        role: "tab",
        tabindex: isSelected ? "0" : "-1",
        "aria-selected": `${isSelected}`,
        "aria-controls": isSelected ? item.id : undefined,
        "aria-description": item.badge && plainString(item.badge, environment),
        "aria-label":
          dots || !item.label ? plainString(phrase`Page ${index + 1} of ${items.length}`, environment) : undefined,
      };
      const label = dots
        ? Circle()
            .fill(isSelected ? "label" : "tertiaryLabel")
            .frame({ width: 8, height: 8 })
        : labelView(item, isBeside).foregroundStyle(isSelected ? "tint" : "gray");
      return button(
        { action: () => select(index), attributes },
        label.frame({ maxWidth: Infinity, maxHeight: Infinity }),
      )
        .buttonStyle("plain")
        .environment(buttonHostKey, undefined)
        .id(item.id);
    });
    this.setChildren([dots === "backed" && Capsule().fill("thinMaterial"), tabs]);
  }

  protected override measure(width: Proposed): Size {
    const { settings, items, dots } = this.props;
    const shows = items.length > 0 && settings.visibility !== "hidden";
    return { width: width ?? 0, height: !shows ? 0 : dots ? DOTS_HEIGHT : HEIGHT };
  }

  protected override arrange(size: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    const { dots, items } = this.props;
    const room = size.width - this.unsafe.leading - this.unsafe.trailing;
    const width = Math.min(dots ? DOT_PITCH : WIDEST_ITEM, room / items.length);
    const height = dots ? 26 : HEIGHT;
    const start = this.unsafe.leading + (room - width * items.length) / 2;
    const tabs = this.children.slice(-items.length);
    if (dots === "backed") {
      const backing = { width: width * items.length + 12, height };
      place(this.children[0], start - 6, 0, backing, backing.width, height);
    }
    tabs.forEach((tab, at) => place(tab, start + at * width, 0, tab.sizeThatFits(width, height), width, height));
  }

  override createElement(page: Page): HTMLElement {
    const element = super.createElement(page);
    page.addStyles(STYLE);
    element.role = "tablist";
    element.addEventListener("keydown", (event) => this.keyPressed(event, element));
    return element;
  }

  override draw(surface: Surface): void {
    super.draw(surface);
    surface.setAttribute("data-dots", this.props.dots !== undefined);
  }

  private keyPressed(event: KeyboardEvent, element: HTMLElement): void {
    if (isComposing(event) || event.altKey || event.ctrlKey || event.metaKey) return;
    const tabs = [...element.querySelectorAll<HTMLElement>("[role=tab]")];
    const at = tabs.indexOf(event.target as HTMLElement);
    const forward = isRightToLeft(this.environment) ? -1 : 1;
    const targets: Record<string, number | undefined> = {
      ArrowRight: at + forward,
      ArrowLeft: at - forward,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const index = (target + tabs.length) % tabs.length;
    tabs[index].focus();
    if (index !== this.props.selected) this.props.select(index);
  }
}
