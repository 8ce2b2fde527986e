import { $, Button, Component, Font, HStack, NavigationLink, NavigationStack, Slider, Spacer } from "martlet";
import { State, Text, ViewThatFits, VStack, view, type View } from "martlet";
import { About } from "./about.js";
import { Game } from "./game.js";

export const title = "Bullseye";

const Bullseye = view(
  class extends Component {
    @State accessor game = new Game();
    @State accessor showsPoints = false;

    get body(): View {
      const { game } = this;
      const startOver = Button("Start over", () => (this.game = new Game()));
      const [score, round] = [Text(`Score: ${game.score}`), Text(`Round: ${game.round}`)];
      const info = NavigationLink({ destination: () => About() }, Text("Info"));
      return NavigationStack(
        VStack(
          Spacer(),
          Text("Put the bullseye as close as you can to").foregroundStyle("secondary").multilineTextAlignment("center"),
          Text(String(game.target))
            .font(Font.system({ size: 72, weight: "bold" }))
            .accessibilityIdentifier("target"),
          Spacer(),
          HStack(
            Text("1"),
            Slider({ value: $(game).slider, in: [1, 100], step: 1 }).accessibilityLabel("Guess"),
            Text("100"),
          ),
          Spacer(),
          Button("Hit me!", () => (this.showsPoints = true))
            .buttonStyle("borderedProminent")
            .controlSize("large"),
          Spacer(),
          ViewThatFits(
            { in: "horizontal" },
            HStack(startOver, Spacer(), score, Spacer(), round, Spacer(), info),
            VStack(HStack(score, Spacer(), round), HStack(startOver, Spacer(), info)),
          ).font("callout"),
        )
          // The game does not scroll, so its text stops growing while everything still fits.
          .dynamicTypeSize([undefined, "accessibility1"])
          .frame({ maxWidth: 640 })
          .padding(20)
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
  },
);

export default Bullseye;
