import { Angle, Animation, Button, Component, DragGesture, Font, ForEach, Image, RoundedRectangle } from "martlet";
import { State, Text, view, VStack, withAnimation, ZStack, type Size, type View } from "martlet";
import { hint } from "./scene-parts.js";
import { places, type Place } from "./place-data.js";

const AT_REST: Size = { width: 0, height: 0 };
const THROW_DISTANCE = 140;

const Card = view(({ place }: { place: Place }) =>
  VStack(
    { spacing: 16 },
    Image({ systemName: place.symbol }).font(Font.system({ size: 72 })),
    Text(place.id).font("title").bold(),
  )
    .foregroundStyle("white")
    .padding()
    .frame({ maxWidth: 250, minHeight: 240, maxHeight: 330 })
    .background(place.color.gradient, { in: RoundedRectangle({ cornerRadius: 26 }) })
    .accessibilityIdentifier(place.id),
);

export const CardStack = view(
  class extends Component {
    @State accessor deck = [...places];
    @State accessor pull = AT_REST;
    @State accessor isThrown = false;

    /** Throws the top card to one side, then slips it under the others. */
    throwCard(side: number): void {
      if (this.isThrown) return;
      this.isThrown = true;
      withAnimation(
        Animation.easeOut({ duration: 0.2 }),
        () => (this.pull = { width: side * 320, height: this.pull.height }),
        () =>
          withAnimation("snappy", () => {
            this.deck = [...this.deck.slice(1), this.deck[0]];
            this.pull = AT_REST;
            this.isThrown = false;
          }),
      );
    }

    card(place: Place): View {
      const depth = this.deck.findIndex(({ id }) => id === place.id);
      const pull = depth === 0 ? this.pull : AT_REST;
      const drag = DragGesture({ coordinateSpace: "global" })
        .onChanged(({ translation }) => (this.pull = translation))
        .onEnded(({ predictedEndTranslation: { width } }) => {
          if (Math.abs(width) > THROW_DISTANCE) this.throwCard(Math.sign(width));
          else withAnimation("bouncy", () => (this.pull = AT_REST));
        })
        .onCancelled(() => withAnimation("bouncy", () => (this.pull = AT_REST)));
      return Card({ place })
        .gesture(drag, { isEnabled: depth === 0 && !this.isThrown })
        .scaleEffect(1 - depth * 0.06, { anchor: "bottom" })
        .rotationEffect(Angle({ degrees: pull.width / 16 }))
        .offset({ x: pull.width, y: pull.height + depth * 14 })
        .zIndex(-depth)
        .accessibilityHidden(depth > 0);
    }

    get body(): View {
      return VStack(
        { spacing: 12 },
        ZStack(ForEach(places, (place) => this.card(place)))
          // A drag is measured from the left in any language, so the cards must not be mirrored.
          .environment("layoutDirection", "leftToRight")
          .padding("bottom", 42)
          .frame({ maxHeight: Infinity })
          .zIndex(1),
        hint("Drag the top card aside, or flick it."),
        Button("Next Card", () => this.throwCard(1)).buttonStyle("borderedProminent"),
      );
    }
  },
);
