import { element, iconButton, type IconName } from "../dom.js";
import { CHOICES, type Settings } from "./settings.js";

/** The switches above the previews. Each writes to `settings`, then calls `changed`. */
export function toolbar(settings: Settings, changed: () => void, inspect: HTMLElement): HTMLElement {
  const set = (name: keyof Settings, value: string): void => {
    settings[name] = value;
    changed();
  };
  const menu = (name: keyof typeof CHOICES, label: string, prefix?: string): HTMLElement => {
    const options = Object.entries(CHOICES[name]).map(([value, text]) =>
      element("option", { value, selected: value === settings[name] }, text),
    );
    const select = element("select", { ariaLabel: label, title: label }, ...options);
    select.addEventListener("change", () => set(name, select.value));
    return element("span.menu", prefix ? { "data-prefix": prefix } : {}, select);
  };
  const toggle = (name: keyof typeof CHOICES, icon: IconName, label: string): HTMLElement => {
    const [off, on] = Object.keys(CHOICES[name]);
    const button = iconButton(icon, label, () => {
      set(name, settings[name] === on ? off : on);
      button.ariaPressed = String(settings[name] === on);
    });
    button.ariaPressed = String(settings[name] === on);
    return button;
  };
  const group = (...controls: HTMLElement[]): HTMLElement => element("div.group", {}, ...controls);
  return element(
    "header.toolbar",
    {},
    group(menu("device", "Device"), toggle("orientation", "rotate", "Landscape")),
    group(toggle("scheme", "moon", "Dark mode"), menu("type", "Dynamic Type", "Aa")),
    group(menu("locale", "Locale"), toggle("direction", "leftward", "Right to left")),
    group(menu("variants", "Variants"), menu("zoom", "Zoom"), inspect),
  );
}
