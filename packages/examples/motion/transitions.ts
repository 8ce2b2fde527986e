import { $, AnyTransition, Button, Color, Component, ContentTransition, ForEach, Picker } from "martlet";
import { RoundedRectangle, State, Text, view, VStack, withAnimation, type View } from "martlet";
import { buttonRow, hint, Panel } from "./scene-parts.js";

const transitions = {
  Scale: AnyTransition.scale.combined({ with: "opacity" }),
  Slide: AnyTransition.slide.combined({ with: "opacity" }),
  Push: AnyTransition.push({ from: "bottom" }),
  Blur: AnyTransition.blurReplace,
};
const names = Object.keys(transitions) as (keyof typeof transitions)[];
const colors = [Color.pink, Color.orange, Color.green, Color.blue, Color.indigo];
const MOST_TILES = 6;

const Tile = view(({ number, remove }: { number: number; remove: () => void }) =>
  Button(
    { action: remove },
    Text(`Tile ${number}`)
      .font("headline")
      .foregroundStyle("white")
      .padding("vertical", 12)
      .frame({ maxWidth: 220 })
      .background(colors[number % colors.length].gradient, { in: RoundedRectangle({ cornerRadius: 16 }) }),
  ).buttonStyle("plain"),
);

export const Transitions = view(
  class extends Component {
    @State accessor tiles = [1, 2, 3];
    @State accessor transition = names[0];
    private made = 3;

    change(tiles: number[]): void {
      withAnimation("snappy", () => (this.tiles = tiles));
    }

    get body(): View {
      const { tiles } = this;
      return VStack(
        { spacing: 12 },
        VStack(
          ForEach(tiles, (number) =>
            Tile({ number, remove: () => this.change(this.tiles.filter((other) => other !== number)) }).transition(
              transitions[this.transition],
            ),
          ),
        )
          .padding()
          .modifier(Panel),
        hint(`${tiles.length} of ${MOST_TILES}. Tap a tile to remove it.`)
          .monospacedDigit()
          .contentTransition(ContentTransition.numericText({ value: tiles.length })),
        Picker(
          "Transition",
          { selection: $(this).transition },
          ForEach(names, (name) => Text(name)),
        ),
        buttonRow(
          Button("Reverse", () => this.change(tiles.toReversed())).buttonStyle("bordered"),
          Button("Add Tile", () => this.change(tiles.toSpliced(Math.floor(tiles.length / 2), 0, ++this.made)))
            .buttonStyle("borderedProminent")
            .disabled(tiles.length === MOST_TILES),
        ),
      );
    }
  },
);
