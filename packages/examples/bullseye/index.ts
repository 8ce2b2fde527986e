import { $, Button, Circle, Color, Component, Font, GeometryReader, HStack, NavigationLink } from "martlet";
import { NavigationStack, ScrollView, Slider, Spacer, State, Text, ViewThatFits, VStack, view, ZStack } from "martlet";
import type { View } from "martlet";
import { About } from "./about.js";
import { Game } from "./game.js";

export const title = "Bullseye";

const Target = view(({ value }: { value: number }) =>
  ZStack(
    Circle().fill(Color.red.opacity(0.12)),
    Circle().fill(Color.red.opacity(0.24)).padding(20),
    Circle().fill("#e0242b").padding(40),
    Text(String(value))
      .font(Font.system({ size: 52, weight: "bold", design: "rounded" }))
      .foregroundStyle("white")
      .accessibilityIdentifier("target"),
  ).frame({ width: 200, height: 200 }),
);

const Bullseye = view(
  class extends Component {
    @State accessor game = new Game();
    @State accessor showsPoints = false;

    get body(): View {
      const { game } = this;
      return NavigationStack(
        // It fills the window, and scrolls once large text has outgrown that.
        GeometryReader(({ size }) => ScrollView(this.board.frame({ maxWidth: Infinity, minHeight: size.height })))
          .navigationTitle("Bullseye")
          .navigationBarTitleDisplayMode("inline")
          .alert(
            game.verdict,
            {
              isPresented: $(this).showsPoints,
              message: Text(`The slider’s value is ${game.guess}.\nYou scored ${game.points} points this round.`),
            },
            Button("OK", () => game.nextRound()),
          ),
      ).tint("red");
    }

    get board(): View {
      return VStack(
        { spacing: 12 },
        Spacer({ minLength: 0 }),
        Text("Put the bullseye as close as you can to").font("headline").multilineTextAlignment("center"),
        Target({ value: this.game.target }).padding("top", 8),
        Spacer(),
        HStack(
          Text("1"),
          Slider({ value: $(this.game).slider, in: [1, 100], step: 1 }).accessibilityLabel("Guess"),
          Text("100"),
        ).font("subheadline"),
        Spacer(),
        Button({ action: () => (this.showsPoints = true) }, Text("Hit me!").bold().frame({ maxWidth: 260 }))
          .buttonStyle("borderedProminent")
          .controlSize("large"),
        Spacer(),
        this.totals,
      )
        .frame({ maxWidth: 640 })
        .padding(20);
    }

    get totals(): View {
      const startOver = Button("Start over", () => (this.game = new Game()));
      const [score, round] = [Text(`Score: ${this.game.score}`), Text(`Round: ${this.game.round}`)];
      const info = NavigationLink({ destination: () => About() }, Text("Info"));
      return ViewThatFits(
        { in: "horizontal" },
        HStack(startOver, Spacer(), score, Spacer(), round, Spacer(), info),
        VStack({ spacing: 8 }, HStack(score, Spacer(), round), HStack(startOver, Spacer(), info)),
        VStack({ spacing: 8 }, score, round, startOver, info),
      ).font("callout");
    }
  },
);

export default Bullseye;
