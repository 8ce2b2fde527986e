import { HStack, modifier, RoundedRectangle, Text, ViewThatFits, VStack, type View } from "martlet";

/** A rounded card that takes all the room it is offered. */
export const Panel = modifier((content) =>
  content
    .frame({ maxWidth: Infinity, minHeight: 150, maxHeight: Infinity })
    .background("secondarySystemGroupedBackground")
    .clipShape(RoundedRectangle({ cornerRadius: 26 })),
);

/** Small print that says what to try. */
export const hint = (text: string): View =>
  Text(text)
    .font("footnote")
    .foregroundStyle("secondary")
    .multilineTextAlignment("center")
    .fixedSize({ horizontal: false, vertical: true });

/** Buttons side by side, or one above the other where large text leaves no room for that. */
export const buttonRow = (...buttons: View[]): View =>
  ViewThatFits({ in: "horizontal" }, HStack(buttons), VStack(buttons));
