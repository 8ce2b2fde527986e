import type { Environment, View } from "martlet/core";
import { buttonHostKey, buttonStyleKey } from "../../controls/button/button-style.js";
import { button } from "../../controls/button/button.js";
import { systemImage } from "../../images/system-image.js";
import { HStack } from "../../stacks/stacks.js";
import { phrase } from "../../text/phrase.js";
import { plainString, Text } from "../../text/text.js";
import type { BarSettings } from "./settings.js";

/** The button that a container puts first in a screen's bar. */
export interface LeadingControl {
  readonly kind: "back" | "showSidebar" | "hideSidebar";
  readonly action: () => void;
}

/** The control as a view, unless the screen has asked to go without. */
export function leadingView(
  { kind, action }: LeadingControl,
  settings: BarSettings,
  environment: Environment,
): View | undefined {
  const isBack = kind === "back";
  if (isBack ? settings.hidesBackButton : settings.hidesSidebarToggle) return undefined;
  const name = isBack ? phrase`Back` : kind === "showSidebar" ? phrase`Show Sidebar` : phrase`Hide Sidebar`;
  const label = isBack
    ? HStack(
        { spacing: 5 },
        systemImage("chevron.backward", "").font("title2").fontWeight("medium"),
        !settings.hidesBackTitle && Text(name),
      )
    : systemImage("sidebar.leading", "").font("title3");
  return button({ action, attributes: { "aria-label": plainString(name, environment), "data-ml-leading": "" } }, label)
    .environment(buttonStyleKey, undefined)
    .environment(buttonHostKey, undefined);
}
