import { Button, ForEach, HStack, Image, List, range, ScrollView, ScrollViewReader, Text, view } from "martlet";
import { ViewThatFits, VStack, withAnimation, type UnitPoint } from "martlet";

const LETTERS = "abcdefghijklmnopqrstuvwxyz".split("");

const symbols = (shape: string) =>
  ForEach(LETTERS, (letter) =>
    Image({ systemName: `${letter}.${shape}.fill` })
      .resizable()
      .frame({ width: 64, height: 64 }),
  );

export const ScrollViews = view(() =>
  ScrollView(
    ScrollView("horizontal", HStack(symbols("square")).padding()).foregroundStyle("orange"),
    VStack(symbols("circle")).padding().foregroundStyle("indigo"),
  ),
);

export const ScrollTo = view(() =>
  ScrollViewReader((proxy) => {
    const jump = (title: string, row: number, anchor: UnitPoint) =>
      Button(title, () => withAnimation(() => proxy.scrollTo(row, { anchor })));
    const [first, last] = [jump("First", 1, "top"), jump("Last", 1000, "bottom")];
    const middle = jump("500 in the middle", 500, "center");
    // Like any bar, it stops growing before it would hide the content.
    const buttons = ViewThatFits(HStack(first, middle, last), VStack(middle, HStack(first, last))).dynamicTypeSize([
      undefined,
      "xxxLarge",
    ]);
    return List(range(1, 1001), (row) => Text(`Row ${row}`))
      .listStyle("plain")
      .safeAreaInset(
        { edge: "bottom", spacing: 0 },
        buttons.buttonStyle("bordered").padding(10).frame({ maxWidth: Infinity }).background("bar"),
      );
  }),
);
