import { HStack, Image, LinearGradient, localized, Spacer, Text, view, VStack } from "martlet";
import { Page } from "../pages.js";

const sunset = LinearGradient({ colors: ["orange", "pink", "purple"], startPoint: "leading", endPoint: "trailing" });
const heart = Text(Image({ systemName: "heart.fill" })).foregroundStyle("red");
const markdown = localized`**Bold**, *italic*, ~~struck~~, \`code\` and [a link](https://developer.mozilla.org), with ${heart} set in the line.`;

export default view(() =>
  VStack(
    { alignment: "leading", spacing: 18 },
    Text("Gradient").font("largeTitle").fontWeight("heavy").foregroundStyle(sunset),
    HStack(
      { alignment: "firstTextBaseline" },
      Text("Priority: ").plus(Text("High").bold()).font("title"),
      Spacer(),
      Text("Due Friday").foregroundStyle("secondary"),
    ),
    Text(markdown),
    Text(markdown).lineLimit(1).font("footnote"),
    Text("E = mc").plus(Text("2").font("caption").baselineOffset(7)).italic(),
    Text("$24").strikethrough({ color: "red" }).foregroundStyle("secondary").plus(Text(" $18").font("title2").bold()),
    Text("Spaced and underlined").tracking(2).underline({ pattern: "dash", color: "blue" }),
  )
    .frame({ maxWidth: 340 })
    .modifier(Page),
);
