import { Circle, HStack, Label, LabelStyle, Text, view, VStack } from "martlet";
import { Page } from "../pages.js";

const places = [
  Label("Inbox", { systemImage: "tray" }),
  Label("Favourites", { systemImage: "star" }),
  Label("Trash", { systemImage: "trash" }),
];

const Stacked = LabelStyle(({ icon, title }) =>
  VStack({ spacing: 4 }, icon.font("title").foregroundStyle("tint"), title.font("caption")),
);

export default view(() =>
  VStack(
    { alignment: "leading", spacing: 28 },
    Label("Mailboxes", { systemImage: "envelope.fill" }).font("title").bold(),
    VStack({ alignment: "leading", spacing: 12 }, places).labelReservedIconWidth(28),
    HStack({ spacing: 20 }, places).labelStyle("iconOnly"),
    HStack({ spacing: 24 }, places).labelStyle(Stacked),
    Label({
      title: Text("Any view can be the icon, and it stays beside the first line"),
      icon: Circle().fill("green").frame({ width: 12, height: 12 }),
    }),
  )
    .frame({ maxWidth: 300 })
    .dynamicTypeSize([undefined, "xxxLarge"])
    .modifier(Page),
);
