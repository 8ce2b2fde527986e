import type { Size } from "../../core/index.js";

/** A screen as it is held. */
export interface Device extends Size {
  readonly name: string;
  /** The safe area's top, side and bottom insets. */
  readonly insets: readonly [top: number, sides: number, bottom: number];
  readonly cornerRadius: number;
}

/** The devices on offer, upright. The first is the default. */
export const DEVICES: readonly Device[] = [
  { name: "Phone", width: 393, height: 852, insets: [59, 0, 34], cornerRadius: 52 },
  { name: "Small phone", width: 375, height: 667, insets: [20, 0, 0], cornerRadius: 16 },
  { name: "Large phone", width: 440, height: 956, insets: [62, 0, 34], cornerRadius: 56 },
  { name: "Tablet", width: 820, height: 1180, insets: [24, 0, 20], cornerRadius: 20 },
  { name: "Desktop", width: 1280, height: 800, insets: [0, 0, 0], cornerRadius: 8 },
];

const APPLE_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^iPhone.*(Max|Plus)/i, "Large phone"],
  [/^iPhone (SE|[5-8]s?\b|.*mini)|^iPod/i, "Small phone"],
  [/^iPhone/i, "Phone"],
  [/^iPad/i, "Tablet"],
  [/^Mac/i, "Desktop"],
];

/** The device of that name, or the nearest to the one that Apple calls so. */
export function deviceNamed(name: string): Device | undefined {
  const wanted = APPLE_NAMES.find(([pattern]) => pattern.test(name))?.[1] ?? name;
  return DEVICES.find((device) => device.name.toLowerCase() === wanted.toLowerCase());
}

/** Whether it has a camera cut-out in its top inset. */
export function hasCutOut({ insets }: Device): boolean {
  return insets[0] > 40;
}

/** A device on its side. A desktop stays as it is. */
export function turned(device: Device): Device {
  const { width, height, insets } = device;
  if (width > height) return device;
  const isTablet = width > 600;
  const sideways = hasCutOut(device) ? ([0, insets[0], 21] as const) : isTablet ? insets : ([0, 0, 0] as const);
  return { ...device, width: height, height: width, insets: sideways };
}
