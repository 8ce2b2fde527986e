import { Button, Component, DragGesture, Font, FormatStyle, HStack, Image, PrimitiveButtonStyle, State } from "martlet";
import { Text, view, VStack, type Size, type View } from "martlet";
import type { Item } from "./model.js";

const CANCEL_DISTANCE = 15;

const isNear = ({ width, height }: Size): boolean => Math.hypot(width, height) <= CANCEL_DISTANCE;

/** Takes the press from the link around it, and lets go of it if the pointer strays. */
const Pressable = view(
  class extends Component<{ label: View; trigger: () => void }> {
    @State accessor press: "none" | "held" | "cancelled" = "none";

    get body(): View {
      const drag = DragGesture({ minimumDistance: 0 })
        .onChanged(({ translation }) => {
          if (this.press !== "cancelled") this.press = isNear(translation) ? "held" : "cancelled";
        })
        .onEnded(({ translation }) => {
          if (this.press !== "cancelled" && isNear(translation)) this.props.trigger();
          this.press = "none";
        })
        .onCancelled(() => (this.press = "none"));
      return this.props.label.opacity(this.press === "held" ? 0.4 : 1).highPriorityGesture(drag);
    }
  },
);

const InsideLink = PrimitiveButtonStyle(({ label, trigger }) => Pressable({ label, trigger }));

export const ItemRow = view(({ item }: { item: Item }) =>
  HStack(
    Button(
      { action: () => (item.isDone = !item.isDone) },
      Image({ systemName: item.isDone ? "checkmark.circle.fill" : "circle" })
        .font(Font.system({ size: 22 }))
        .foregroundStyle("tint")
        .frame({ width: 32, height: 40 }),
    )
      .buttonStyle(InsideLink)
      .accessibilityLabel(`${item.isDone ? "Reopen" : "Complete"} ${item.title}`),
    VStack(
      { alignment: "leading", spacing: 2 },
      Text(item.title)
        .strikethrough(item.isDone)
        .foregroundStyle(item.isDone ? "secondary" : "primary"),
      Text(`${item.priority} · `)
        .plus(Text(item.due, { format: FormatStyle.dateTime.month().day() }))
        .font("subheadline")
        .foregroundStyle("secondary"),
    ),
  ).tint(item.color),
);
