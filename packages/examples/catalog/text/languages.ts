import { FormatStyle, localized, Text, view, VStack, type StringCatalog } from "martlet";
import { Page } from "../pages.js";

const catalog: StringCatalog = {
  en: { "%@ tickets": { one: "**One** ticket", other: "**%@** tickets" } },
  de: { "%@ tickets": { one: "**Eine** Karte", other: "**%@** Karten" } },
  ja: { "%@ tickets": "チケット**%@**枚" },
};

const opened = new Date();

const receipt = VStack(
  { alignment: "leading", spacing: 2 },
  Text(localized`${1200} tickets`).font("title3"),
  Text(15_000, { format: FormatStyle.currency({ code: "EUR" }) }),
  Text(opened, { format: FormatStyle.date({ date: "complete" }) }),
  Text(opened, { style: "relative" }).monospacedDigit().foregroundStyle("secondary"),
);

export default view(() =>
  VStack(
    { alignment: "leading", spacing: 24 },
    Object.keys(catalog).map((locale) => receipt.environment("locale", locale)),
  )
    .stringCatalog(catalog)
    .modifier(Page),
);
