import { contrastRatio, fromHex, mixColors, type RGBA } from "./rgba.js";

// Each entry is "light dark ratio". The ratio, where there is one, is the contrast that the colour must reach when
// the user asks for more: WCAG AA's 4.5 for what may be text, and 3 for lines.
const PALETTE = {
  red: "ff383c ff4245 4.5",
  orange: "ff8d28 ff9230 4.5",
  yellow: "fc0 ffd600 4.5",
  green: "34c759 30d158 4.5",
  mint: "00c8b3 00dac3 4.5",
  teal: "00c3d0 00d2e0 4.5",
  cyan: "00c0e8 3cd3fe 4.5",
  blue: "08f 0091ff 4.5",
  indigo: "6155f5 6d7cff 4.5",
  purple: "cb30e0 db34f2 4.5",
  pink: "ff2d55 ff375f 4.5",
  brown: "ac7f5e b78a66 4.5",
  gray: "8e8e93 8e8e93 4.5",
  black: "000 000",
  white: "fff fff",
  clear: "0000 0000",
  link: "08f 0091ff 4.5",
  label: "000 fff",
  secondaryLabel: "3c3c4399 ebebf599 4.5",
  tertiaryLabel: "3c3c434d ebebf54d 4.5",
  quaternaryLabel: "3c3c432e ebebf52e",
  placeholder: "3c3c434d ebebf54d 4.5",
  separator: "3c3c434a 54545899 3",
  opaqueSeparator: "c6c6c8 38383a 3",
  systemGray2: "aeaeb2 636366 3",
  systemGray3: "c7c7cc 48484a",
  systemGray4: "d1d1d6 3a3a3c",
  systemGray5: "e5e5ea 2c2c2e",
  systemGray6: "f2f2f7 1c1c1e",
  systemBackground: "fff 000",
  secondarySystemBackground: "f2f2f7 1c1c1e",
  tertiarySystemBackground: "fff 2c2c2e",
  systemGroupedBackground: "f2f2f7 000",
  secondarySystemGroupedBackground: "fff 1c1c1e",
  tertiarySystemGroupedBackground: "f2f2f7 2c2c2e",
  systemFill: "78788033 7878805c",
  secondarySystemFill: "78788029 78788052",
  tertiarySystemFill: "7676801f 7676803d",
  quaternarySystemFill: "74748014 7676802e",
};

type Hue = Exclude<keyof typeof PALETTE, `${string}${"abel" | "eparator" | "ystem"}${string}`>;

/** A colour of the system's palette. The hues also go by UIKit's names, such as `"systemRed"`. */
export type SystemColorName =
  keyof typeof PALETTE | `system${Capitalize<Exclude<Hue, "black" | "white" | "clear" | "link" | "placeholder">>}`;

/** Which of a system colour's four values applies. */
export interface Appearance {
  readonly dark: boolean;
  readonly increasedContrast: boolean;
  /** Whether it is on a sheet, where dark backgrounds are a step lighter. */
  readonly elevated?: boolean;
}

// The least favourable surfaces that text sits on: a fill over a grouped background, and over a raised dark one.
const DIMMEST_LIGHT: RGBA = [217, 217, 222, 1];
const BRIGHTEST_DARK: RGBA = [62, 62, 66, 1];

/** Moves a colour away from its background, keeping its hue, until it has the contrast asked for. */
function strengthen(color: RGBA, dark: boolean, ratio: number): RGBA {
  const extreme: RGBA = dark ? [255, 255, 255, 1] : [0, 0, 0, 1];
  for (let step = 0; ; step++) {
    const candidate = mixColors(color, extreme, step / 50);
    // The margin covers rounding to whole bytes.
    if (contrastRatio(candidate, dark ? BRIGHTEST_DARK : DIMMEST_LIGHT) >= ratio + 0.05) return candidate;
  }
}

const ELEVATED = /* @__PURE__ */ new Map([
  ["systemBackground", "systemGray6"],
  ["secondarySystemBackground", "systemGray5"],
  ["tertiarySystemBackground", "systemGray4"],
  ["systemGroupedBackground", "systemGray6"],
  ["secondarySystemGroupedBackground", "systemGray5"],
  ["tertiarySystemGroupedBackground", "systemGray4"],
]);

const resolved = new Map<string, RGBA[]>();

/** The value of a system colour, or `undefined` for any other name. The same array comes back each time. */
export function systemColor(given: string, { dark, increasedContrast, elevated }: Appearance): RGBA | undefined {
  const name = (dark && elevated && ELEVATED.get(given)) || given;
  const slot = (dark ? 1 : 0) + (increasedContrast ? 2 : 0);
  let values = resolved.get(name);
  if (values?.[slot]) return values[slot];

  const key = Object.hasOwn(PALETTE, name) ? name : name.replace(/^system(\w+)/, (_, hue: string) => hue.toLowerCase());
  if (!Object.hasOwn(PALETTE, key)) return undefined;
  const entry = PALETTE[key as keyof typeof PALETTE].split(" ");
  const color = fromHex(`#${entry[dark ? 1 : 0]}`)!;
  if (!values) resolved.set(name, (values = []));
  return (values[slot] = increasedContrast && entry[2] ? strengthen(color, dark, Number(entry[2])) : color);
}
