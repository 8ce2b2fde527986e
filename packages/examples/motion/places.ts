import { $, Button, Color, Component, FocusState, Font, ForEach, HStack, Image, Namespace } from "martlet";
import { RoundedRectangle, Spacer, State, Text, view, VStack, withAnimation, ZStack, type View } from "martlet";
import { places, type Place } from "./place-data.js";

export const Places = view(
  class extends Component {
    @State accessor openId: string | undefined;
    @FocusState accessor focus: string | undefined;
    @Namespace accessor parts!: Namespace;

    open(id?: string): void {
      withAnimation("snappy", () => {
        this.focus = id ? "close" : this.openId;
        this.openId = id;
      });
    }

    /** A row and its open card are different views, whose parts are matched by name. */
    partsOf({ id, symbol, color }: Place): Record<"icon" | "name" | "backdrop", View> {
      const matched = (part: string, content: View): View =>
        content.matchedGeometryEffect({ id: [id, part], in: this.parts });
      return {
        icon: matched("icon", Image({ systemName: symbol }).resizable().scaledToFit().accessibilityHidden(true)),
        name: matched("name", Text(id).font(Font.title2.bold()).lineLimit(1).minimumScaleFactor(0.5)),
        backdrop: matched("backdrop", RoundedRectangle({ cornerRadius: 26 }).fill(color.gradient)),
      };
    }

    row(place: Place): View {
      const { icon, name, backdrop } = this.partsOf(place);
      return Button(
        { action: () => this.open(place.id) },
        HStack({ spacing: 16 }, icon.frame({ width: 40, height: 40 }), name, Spacer())
          .padding("horizontal", 24)
          .frame({ maxHeight: Infinity })
          .background(backdrop),
      )
        .buttonStyle("plain")
        .focused($(this).focus, { equals: place.id });
    }

    card(place: Place): View {
      const { icon, name, backdrop } = this.partsOf(place);
      return VStack(
        { spacing: 16 },
        icon.frame({ width: 120, height: 120 }),
        name,
        Text(place.note).multilineTextAlignment("center").fixedSize({ horizontal: false, vertical: true }),
        Button("Close", () => this.open())
          .buttonStyle("bordered")
          .tint("white")
          .focused($(this).focus, { equals: "close" })
          .keyboardShortcut("cancelAction"),
      )
        .padding(24)
        .frame({ maxWidth: Infinity, maxHeight: Infinity })
        .background(backdrop)
        .accessibilityIdentifier("card");
    }

    get body(): View {
      const open = places.find(({ id }) => id === this.openId);
      return ZStack(
        { alignment: "top" },
        VStack(
          { spacing: 12 },
          ForEach(places, (place) =>
            ZStack(Color.clear, place.id !== this.openId && this.row(place)).frame({ minHeight: 80, maxHeight: 96 }),
          ),
        ).opacity(open ? 0 : 1),
        open && this.card(open),
      )
        .foregroundStyle("white")
        .frame({ maxHeight: Infinity, alignment: "top" });
    }
  },
);
