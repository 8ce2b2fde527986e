import { Text, VStack, type View } from "martlet";

/** A sample over its name, which stops growing while it still fits under a small one. */
export const captioned = (caption: string, sample: View): View =>
  VStack(
    { spacing: 8 },
    sample,
    Text(caption).font("caption").foregroundStyle("secondary").dynamicTypeSize([undefined, "xLarge"]),
  );
