import { Component, ForEach, HStack, Image, range, State, Text, view, VStack, type View } from "martlet";

export default view(
  class extends Component {
    @State accessor stars = 3;

    get body(): View {
      const stars = ForEach(range(1, 6), (count) =>
        Image({ systemName: count <= this.stars ? "star.fill" : "star" })
          .onTapGesture(() => (this.stars = count))
          .focusable(false)
          .accessibilityHidden(true),
      );
      return VStack(
        { spacing: 16 },
        Text("Your review").font("title2").bold().accessibilityHeading("h2"),
        HStack(stars)
          .font("title")
          .dynamicTypeSize([undefined, "xxxLarge"])
          .foregroundStyle("orange")
          .accessibilityLabel("Rating")
          .accessibilityValue(`${this.stars} of 5`)
          .accessibilityAdjustableAction((direction) => {
            this.stars = Math.max(0, Math.min(5, this.stars + (direction === "increment" ? 1 : -1)));
          }),
        HStack(Text("Reviews").foregroundStyle("secondary"), Text("1,204")).accessibilityElement({
          children: "combine",
        }),
      )
        .padding()
        .accessibilityAction({ named: "Clear rating" }, () => (this.stars = 0));
    }
  },
);
