import type { View } from "martlet/core";
import { systemImage } from "../../images/system-image.js";
import { ornament } from "../../text/type-limit.js";

/** The chevron of something that opens and closes. */
export function disclosureChevron(isExpanded: boolean): View {
  return ornament(systemImage("chevron.forward", ""))
    .font("footnote")
    .fontWeight("semibold")
    .foregroundStyle("tint")
    .rotationEffect({ degrees: isExpanded ? 90 : 0 });
}
