import { systemKeys, type Environment } from "martlet/core";
import { checkedNumber } from "../common/checked-arguments.js";
import { watchFonts } from "./font-loading.js";
import { toFont } from "./font.js";
import * as keys from "./text-environment.js";
import { resolveTraits, type ResolvedFont } from "./typeface.js";

export type { ResolvedFont };

function resolve(environment: Environment): ResolvedFont {
  watchFonts(environment.host);
  const weight = environment.get(keys.weightKey);
  const { traits } = toFont(environment.get(keys.fontKey) ?? "body");
  const design = environment.get(keys.designKey) ?? traits.design;
  return resolveTraits(
    {
      ...traits,
      weight: typeof weight === "string" ? weight : traits.weight,
      design: environment.get(keys.monospacedKey) ? "monospaced" : design,
      width: environment.get(keys.widthKey) ?? traits.width,
      bold: weight === undefined ? traits.bold : weight === true,
      italic: environment.get(keys.italicKey) ?? traits.italic,
      monospacedDigit: environment.get(keys.monospacedDigitKey) ?? traits.monospacedDigit,
    },
    environment.get(systemKeys.dynamicTypeSize),
    checkedNumber(environment.get(keys.trackingKey), "tracking", -1e4, 1e4, 0),
  );
}

/** The font in force: `.font` with the weight, design and other modifiers around it, at the Dynamic Type size. */
export function resolvedFont(environment: Environment): ResolvedFont {
  return environment.derive(resolve);
}
