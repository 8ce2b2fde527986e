import { Text, view, VStack, type View } from "martlet";
import { Page } from "../pages.js";

const passage = Text("A martlet is a bird with no feet, which heralds drew always in flight and never at rest.");
const path = Text("/Users/ada/Documents/Letters/2025/Spring/To the engineers.txt").lineLimit(1);

const samples: Record<string, View> = {
  "Centred, with line spacing": passage.multilineTextAlignment("center").lineSpacing(6),
  "Two lines at most": passage.lineLimit(2),
  "Tail, middle and head": VStack(
    { alignment: "leading" },
    path,
    path.truncationMode("middle"),
    path.truncationMode("head"),
  ),
  "Shrunk to fit": Text("Too large for a single line").font("largeTitle").lineLimit(1).minimumScaleFactor(0.5),
  Redacted: passage.redacted({ reason: "placeholder" }),
  "Other scripts": Text("春天到了，燕子回来了。 بدأت الرحلة 🚀 Καλημέρα"),
};

export default view(() =>
  VStack(
    { alignment: "leading", spacing: 20 },
    Object.entries(samples).map(([title, sample]) =>
      VStack(
        { alignment: "leading", spacing: 4 },
        Text(title).font("footnote").textCase("uppercase").foregroundStyle("secondary"),
        sample,
      ),
    ),
  )
    .frame({ maxWidth: 300 })
    .modifier(Page),
);
