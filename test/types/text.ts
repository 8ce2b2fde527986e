import { Font, FormatStyle, Image, Label, localized, Text, VStack } from "martlet";

// Text's own modifiers keep it a Text.
export const joined: Text = Text("a")
  .font("title")
  .bold()
  .foregroundStyle("red")
  .lineLimit(2)
  .plus(Text("b").underline({ color: "red" }));
export const inline: Text = Text(localized`${Image({ systemName: "star" })} ${joined} ${3}`);
Text(1, { format: FormatStyle.currency({ code: "EUR" }).precision({ fractionLength: 0 }) });
Text(["a", "b"], { format: FormatStyle.list({ type: "and" }) });
Text(new Date(), { formatter: new Intl.DateTimeFormat() });
VStack(Text("a"))
  .font(Font.system("body", { design: "rounded" }))
  .lineLimit([1, 3]);

// @ts-expect-error A padded Text is only a view.
Text("a").padding().plus(Text("b"));
// @ts-expect-error A stack stays a view.
VStack(Text("a")).bold().plus(Text("b"));
// @ts-expect-error A number needs a format.
Text(1);
// @ts-expect-error A date format does not take a number.
Text(1, { format: FormatStyle.dateTime });
// @ts-expect-error No such text style.
Text("a").font("huge");
// @ts-expect-error No such label style.
Label("a", { systemImage: "star" }).labelStyle("iconsOnly");
// @ts-expect-error An object has no one way to be shown.
Text(localized`${{ a: 1 }}`);
