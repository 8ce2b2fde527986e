import { BODY_SIZES, type DynamicTypeSize } from "../../core/index.js";
import { sizeClassesOf } from "../../core/render/system.js";
import { deviceNamed, DEVICES, turned, type Device } from "./devices.js";
import type { Stage } from "./port.js";
import type { ListedPreview } from "./registry.js";

/** The page's switches, as the address holds them. */
export type Settings = Record<keyof typeof CHOICES | "show", string>;

const labelled = (values: readonly string[], label = (value: string) => value): Record<string, string> =>
  Object.fromEntries(values.map((value) => [value, label(value)]));

const typeSizeLabel = (size: string): string =>
  size
    .replace(/^x+/, (xs) => `${xs.toUpperCase()}-`)
    .replace(/^./, (first) => first.toUpperCase())
    .replace(/\d/, " $&");

const LOCALES =
  "en-US en-GB ar da de es fi fr he hi id it ja ko nb nl pl pt-BR ru sv th tr uk vi zh-Hans zh-Hant".split(" ");

/** The values of each switch, with their labels. */
export const CHOICES = {
  device: labelled(DEVICES.map(({ name }) => name)),
  orientation: { portrait: "Portrait", landscape: "Landscape" } as Record<string, string>,
  scheme: { light: "Light", dark: "Dark" } as Record<string, string>,
  direction: { leftToRight: "Left to right", rightToLeft: "Right to left" } as Record<string, string>,
  type: labelled(Object.keys(BODY_SIZES), typeSizeLabel),
  locale: labelled(
    LOCALES,
    (tag) => new Intl.DisplayNames("en", { type: "language", languageDisplay: "standard" }).of(tag) ?? tag,
  ),
  variants: {
    none: "No variants",
    scheme: "Colour schemes",
    orientation: "Orientations",
    type: "Dynamic Type sizes",
    direction: "Directions",
    device: "Devices",
  } as Record<string, string>,
  zoom: { fit: "Fit", "50%": "50%", "75%": "75%", "100%": "100%" } as Record<string, string>,
};

/** The switches as they start. */
function defaultSettings(): Settings {
  const scheme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const screen = { device: DEVICES[0].name, orientation: "portrait", zoom: "fit" };
  return { ...screen, scheme, direction: "leftToRight", type: "large", locale: "en-US", variants: "none", show: "" };
}

/** The settings in the address. An unknown value gives way to the default. */
export function readSettings(): Settings {
  const settings = defaultSettings();
  for (const [name, value] of new URLSearchParams(location.hash.slice(1))) {
    const isKnown = Object.hasOwn(CHOICES, name) && Object.hasOwn(CHOICES[name as keyof typeof CHOICES], value);
    if (name === "show" || isKnown) settings[name as keyof Settings] = value;
  }
  return settings;
}

/** Puts the settings in the address, where they outlive a reload. */
export function writeSettings(settings: Settings): void {
  const defaults = defaultSettings();
  const changed = Object.entries(settings).filter(([name, value]) => value !== defaults[name as keyof Settings]);
  history.replaceState(null, "", `#${new URLSearchParams(changed).toString()}`);
}

/** One way of showing a preview. */
export interface Variant {
  /** What sets it apart from the others; empty if it is the only one. */
  readonly label: string;
  /** Whether it is the one that the switches describe. */
  readonly isCurrent: boolean;
  readonly stage: Stage;
}

const TYPE_VARIANTS = ["xSmall", "large", "xxxLarge", "accessibility3", "accessibility5"];

/** The ways in which the page shows a preview. Its own settings win over the switches, but not over a variant. */
export function variantsOf(preview: ListedPreview, switches: Settings): Variant[] {
  const settings = { ...switches, device: deviceNamed(preview.device ?? "")?.name ?? switches.device };
  if (preview.isLandscape !== undefined) settings.orientation = preview.isLandscape ? "landscape" : "portrait";
  const varied = settings.variants as keyof typeof CHOICES | "none";
  const isOnDevice = (preview.layout ?? "device") === "device";
  if (varied === "none" || (!isOnDevice && (varied === "device" || varied === "orientation"))) {
    return [{ label: "", isCurrent: true, stage: stageFor(preview, settings) }];
  }
  return (varied === "type" ? TYPE_VARIANTS : Object.keys(CHOICES[varied])).map((value) => ({
    label: CHOICES[varied][value],
    isCurrent: value === settings[varied],
    stage: stageFor(preview, { ...settings, [varied]: value }),
  }));
}

function stageFor({ layout = "device" }: ListedPreview, settings: Settings): Stage {
  const upright = deviceNamed(settings.device) ?? DEVICES[0];
  let screen: Device = settings.orientation === "landscape" ? turned(upright) : upright;
  if (layout !== "device") {
    screen = { ...screen, ...(layout === "sizeThatFits" ? {} : layout), name: "", insets: [0, 0, 0], cornerRadius: 0 };
  }
  const values: Stage["values"] = {
    colorScheme: settings.scheme === "dark" ? "dark" : "light",
    layoutDirection: settings.direction === "rightToLeft" ? "rightToLeft" : "leftToRight",
    dynamicTypeSize: settings.type as DynamicTypeSize,
    locale: settings.locale,
    ...sizeClassesOf(screen.width, screen.height),
  };
  return { values, screen, fitsContent: layout === "sizeThatFits" };
}
