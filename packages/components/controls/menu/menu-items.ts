import { Group, innermost, shrink, systemKeys, wrap, WrapperBox } from "martlet/core";
import type { Environment, LaterContent, Page, Placer, Proposed, Size, Surface, View } from "martlet/core";
import { builtLater } from "../../common/content.js";
import { withForegroundStyle } from "../../paint/style.js";
import { Spacer } from "../../stacks/spacer.js";
import { HStack, VStack } from "../../stacks/stacks.js";
import { labelStyleKey, LabelStyleSetting, type CustomLabelStyle } from "../../text/label-layout.js";
import { alignmentKey, fontKey, lineLimitKey, textCaseKey, weightKey } from "../../text/text-environment.js";
import { buttonTrait } from "../button/button-box.js";
import { buttonHostKey, type ButtonHost, type ButtonStyle } from "../button/button-style.js";
import { leavingBar } from "../../navigation/bars/bar-environment.js";
import { withTypeUpTo } from "../../text/type-limit.js";
import { control } from "../shared/control.js";
import { controlContextKey } from "../shared/environment.js";
import { StyleLink } from "../shared/style.js";

/** A menu keeps its width, so its text stops at about twice the usual size. */
const LARGEST_TYPE = "accessibility2";
const DIVIDER_HEIGHT = 8;
const CAPTION_INSETS = { across: 16, down: 8 };

const Item = /* @__PURE__ */ control<{ label: View; isDestructive: boolean }>("MenuItem", (props, { read }) =>
  HStack(props.label)
    .font("body")
    .foregroundStyle(!read(systemKeys.isEnabled) ? "tertiaryLabel" : props.isDestructive ? "red" : "label")
    .padding({ leading: 16, trailing: 16, top: 11, bottom: 11 })
    .frame({ maxWidth: Infinity, alignment: "leading" }),
);

const ITEM: ButtonStyle = { makeBody: ({ label, role }) => Item({ label, isDestructive: role === "destructive" }) };

const ICON_LAST: CustomLabelStyle = {
  makeBody: ({ title, icon }) => HStack(title, Spacer(), icon.frame({ minWidth: 22 })),
};

/** The environment of a menu's content: controls become items, and other text becomes captions. */
export function menuEnvironment(outer: Environment, host: ButtonHost): Environment {
  return withForegroundStyle(withForegroundStyle(withTypeUpTo(leavingBar(outer), LARGEST_TYPE), "label"), "secondary")
    .with(fontKey, "footnote")
    .with(weightKey, undefined)
    .with(lineLimitKey, 2)
    .with(alignmentKey, "leading")
    .with(textCaseKey, undefined)
    .with(controlContextKey, "menu")
    .with(labelStyleKey, new LabelStyleSetting(ICON_LAST, undefined))
    .with(buttonHostKey, { ...host, style: new StyleLink(ITEM, undefined) });
}

/** Fits one member of a menu's content into its column. */
class MenuRowBox extends WrapperBox {
  private get kind(): "item" | "divider" | "caption" {
    const inner = innermost(this);
    if (this.trait(buttonTrait) || "isInMenu" in inner) return "item";
    return inner.name === "Divider" ? "divider" : "caption";
  }

  /** Sections bring a divider on each side, so those at the ends, and the second of two, are left out. */
  private get separatesItems(): boolean {
    const rows = this.layoutParent!.children as readonly MenuRowBox[];
    const at = rows.indexOf(this);
    return at > 0 && rows[at - 1].kind !== "divider" && rows.slice(at).some((row) => row.kind !== "divider");
  }

  /** A divider's height depends on its neighbours, so no answer is kept. */
  override rememberAnswers(): void {}

  protected override measure(width: Proposed): Size {
    const { kind } = this;
    if (kind === "item") return this.child.sizeThatFits(width, undefined);
    if (kind === "divider") return { width: width ?? 0, height: this.separatesItems ? DIVIDER_HEIGHT : 0 };
    const { across, down } = CAPTION_INSETS;
    const caption = this.child.sizeThatFits(shrink(width, 2 * across), undefined);
    return { width: width ?? caption.width, height: caption.height + 2 * down };
  }

  protected override arrange(size: Size, width: Proposed, _height: Proposed, place: Placer): void {
    const { kind, child } = this;
    const { across, down } = CAPTION_INSETS;
    const offered = shrink(width, 2 * across);
    if (kind === "caption") place(child, across, down, child.sizeThatFits(offered, undefined), offered, undefined);
    else place(child, 0, 0, size, width, undefined);
  }

  override createElement(page: Page): HTMLElement {
    return page.createGroup();
  }

  override draw(surface: Surface): void {
    // A divider is stretched into a band, which is fainter than a line.
    surface.setStyle("opacity", this.kind === "divider" ? "0.3" : undefined);
    surface.setStyle("display", this.kind === "divider" && !this.separatesItems ? "none" : undefined);
  }
}

/** A menu's content as one column. */
export function menuColumn(content: readonly LaterContent[]): View {
  return VStack({ alignment: "leading", spacing: 0 }, wrap(Group(builtLater(content)), MenuRowBox, undefined));
}
