import { Group, ValueType, View, wrap } from "martlet/core";
import type { Content } from "martlet/core";
import { hasContent } from "../../common/content.js";
import { AttributesBox } from "../../common/elements.js";
import { Button } from "../../controls/button/button.js";
import type { ButtonStyle } from "../../controls/button/button-style.js";
import { borderedFieldKey } from "../../controls/fields/field-box.js";
import { VStack } from "../../stacks/stacks.js";
import { phrase } from "../../text/phrase.js";
import { textLabel, type TextContent } from "../../text/text.js";
import { AlertBox } from "./alert-box.js";

/** What an alert or a confirmation dialog says and offers. */
export class AlertContent extends ValueType {
  constructor(
    readonly title: TextContent | View,
    readonly message: Content,
    readonly actions: Content,
    readonly showsTitle = true,
  ) {
    super();
  }
}

/** The look of every button in an alert. Its capsule is drawn by the alert's style sheet. */
export const alertButtonStyle: ButtonStyle = {
  makeBody: ({ label, role }) =>
    label
      .font("body")
      .fontWeight(role === "confirm" ? "semibold" : "medium")
      .multilineTextAlignment("center")
      .foregroundStyle(role === "destructive" ? "red" : role === "cancel" || role === "close" ? "label" : "tint")
      .padding("horizontal", 12)
      .padding("vertical", 8)
      .frame({ maxWidth: Infinity, minHeight: 48 }),
};

/** The view of an alert, whose message has the element id `messageId`. */
export function alertView(content: AlertContent, isConfirmation: boolean, messageId: string): View {
  const { title, message, actions, showsTitle } = content;
  const hasTitle = showsTitle && title !== "";
  const body = VStack({ alignment: "leading", spacing: 6 }, message)
    .font("subheadline")
    .foregroundStyle("secondaryLabel");
  const header =
    (hasTitle || hasContent(message)) &&
    VStack(
      { alignment: "leading", spacing: 6 },
      hasTitle && Group(textLabel(title)).font("headline"),
      hasContent(message) && wrap(body, AttributesBox, { id: messageId }),
    )
      .frame({ maxWidth: Infinity, alignment: "leading" })
      .padding({ top: 6, leading: 10, bottom: 2, trailing: 10 });
  return new View(AlertBox, { isConfirmation }, [
    header,
    Group(actions).environment(borderedFieldKey, true).submitScope(),
    Button(phrase`OK`, () => {}),
    Button(phrase`Cancel`, { role: "cancel" }, () => {}),
  ]);
}
