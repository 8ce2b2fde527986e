import { $, Component, Font, GeometryReader, Image, Observable, ObservationIgnored, RoundedRectangle } from "martlet";
import { ScrollView, State, Text, Toggle, view, VStack, type View } from "martlet";

export const title = "Lights";

@Observable
class Room {
  isLit = false;
  /** No view follows this one: the line that shows it is only redrawn along with `isLit`. */
  @ObservationIgnored name = "Living room";
}

const LightSwitch = view(({ room }: { room: Room }) =>
  Toggle("Lights", { isOn: $(room).isLit })
    .tint("orange")
    .padding()
    .background("quaternarySystemFill", { in: RoundedRectangle({ cornerRadius: 32 }) })
    .frame({ maxWidth: 280 }),
);

const Lights = view(
  class extends Component {
    @State accessor room = new Room();

    get body(): View {
      const { isLit, name } = this.room;
      const light = isLit ? "#fff3c4" : "#0b1020";
      const content = VStack(
        { spacing: 24 },
        Image({ systemName: isLit ? "lightbulb.fill" : "lightbulb" })
          .font(Font.system({ size: 88 }))
          .foregroundStyle(isLit ? "orange" : "secondary")
          .accessibilityHidden(true),
        VStack(
          { spacing: 4 },
          Text(isLit ? "The lights are on" : "The lights are off")
            .font("title")
            .bold()
            .accessibilityHeading("h1"),
          Text(name).foregroundStyle("secondary"),
        ),
        LightSwitch({ room: this.room }),
      )
        .multilineTextAlignment("center")
        .padding();
      // It fills the window, and scrolls once large text has outgrown that.
      return GeometryReader(({ size }) =>
        ScrollView(content.frame({ maxWidth: Infinity, minHeight: size.height }).background(light)),
      )
        .background(light)
        .environment("colorScheme", isLit ? "light" : "dark");
    }
  },
);

export default Lights;
