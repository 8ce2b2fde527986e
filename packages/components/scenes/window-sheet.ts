import { EmptyView, View } from "martlet/core";
import { Button } from "../controls/button/button.js";
import { presented, presenting } from "../presentation/presenter.js";
import { SheetLayer } from "../presentation/sheet/sheet-layer.js";
import { Spacer } from "../stacks/spacer.js";
import { HStack, VStack } from "../stacks/stacks.js";
import { phrase } from "../text/phrase.js";
import { Text } from "../text/text.js";
import type { OpenWindow } from "./window-stack.js";

/** Shows a window over the page, under a bar with its title and a button that closes it. */
export function windowSheet(window: OpenWindow, title: string, content: View, onDismiss: () => void): View {
  const heading = title && Text(title).font("headline").lineLimit(1).accessibilityAddTraits("isHeader");
  const bar = HStack(heading, Spacer(), Button(phrase`Done`, () => window.close()).fontWeight("semibold")).padding();
  const body = VStack({ spacing: 0 }, bar, VStack(content).frame({ maxWidth: Infinity, maxHeight: Infinity }));
  // Not through `.sheet`, since a build adds every chain method that it keeps to the first script.
  return presenting(
    EmptyView(),
    "openWindow",
    { isPresented: window.isOpen, onDismiss },
    (showing) =>
      new View(
        SheetLayer,
        { showing, kind: "sheet" },
        presented(showing, () => body),
      ),
  );
}
