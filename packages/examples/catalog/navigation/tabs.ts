import { $, Button, Component, ForEach, Image, Label, NavigationLink, NavigationStack, range } from "martlet";
import { RoundedRectangle, ScrollView, State, Tab, TabView, Text, view, VStack, type View } from "martlet";

const COLORS = ["indigo", "pink", "orange", "teal"] as const;

const Albums = view(() =>
  NavigationStack(
    ScrollView(
      VStack(
        { spacing: 16 },
        ForEach(range(1, 13), (number) =>
          NavigationLink(
            { value: number },
            Text(`Album ${number}`)
              .font("title2")
              .bold()
              .foregroundStyle("white")
              .frame({ maxWidth: Infinity, minHeight: 120 })
              .background(COLORS[number % COLORS.length], { in: RoundedRectangle({ cornerRadius: 16 }) }),
          ),
        ),
      ).padding("horizontal"),
    )
      .navigationTitle("Albums")
      .navigationDestination({ for: Number }, (number) =>
        Text("No photos yet").foregroundStyle("secondary").navigationTitle(`Album ${number}`),
      ),
  ),
);

const Tour = view(() =>
  TabView(
    ForEach(COLORS, (color) =>
      Label(`Swipe on from ${color}`, { systemImage: "hand.draw" })
        .font("title3")
        .foregroundStyle("white")
        .frame({ maxWidth: Infinity, maxHeight: Infinity })
        .background(color, { in: RoundedRectangle({ cornerRadius: 24 }) })
        .padding({ top: 16, leading: 16, bottom: 48, trailing: 16 }),
    ),
  ).tabViewStyle("page"),
);

export default view(
  class extends Component {
    @State accessor tab = "albums";
    @State accessor unread = 3;

    get body(): View {
      return TabView(
        { selection: $(this).tab },
        Tab("Albums", { systemImage: "rectangle.stack", value: "albums" }, Albums()),
        Tab(
          "Inbox",
          { systemImage: "tray", value: "inbox" },
          Button("Mark All as Read", () => (this.unread = 0)),
        ).badge(this.unread),
        Tour()
          .tabItem(Image({ systemName: "map" }), Text("Tour"))
          .tag("tour"),
      );
    }
  },
);
