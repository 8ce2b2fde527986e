import { modifier, RoundedRectangle, Text, type View } from "martlet";

/** A rounded card that takes all the room it is offered. */
export const Panel = modifier((content) =>
  content
    .frame({ maxWidth: Infinity, maxHeight: Infinity })
    .background("secondarySystemGroupedBackground")
    .clipShape(RoundedRectangle({ cornerRadius: 26 })),
);

export const hint = (text: string): View =>
  Text(text).font("footnote").foregroundStyle("secondary").multilineTextAlignment("center");
