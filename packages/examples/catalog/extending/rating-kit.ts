import { $, Binding, Button, ButtonStyle, Component, Environment, EnvironmentKey, extendView, ForEach } from "martlet";
import { Image, Layout, range, State, Text, view, VStack, type ShapeStyle, type View } from "martlet";

// A control, a style, a layout and a chain method, from the package's public names alone.

/** How a rating draws each of its marks. */
interface RatingStyle {
  readonly symbol: string;
  readonly color: ShapeStyle;
}

const ratingStyleKey = EnvironmentKey<RatingStyle>({ defaultValue: { symbol: "star", color: "orange" } });

declare module "martlet" {
  interface View {
    /** Sets the style of every rating inside this view. */
    ratingStyle(style: RatingStyle): View;
  }
}

extendView({
  ratingStyle(style) {
    return this.environment(ratingStyleKey, style);
  },
});

const Springy = ButtonStyle(({ label, isPressed }) =>
  label.scaleEffect(isPressed ? 1.3 : 1).animation("bouncy", { value: isPressed }),
);

const STEP = 48;
const RISE = 16;

/** Sets its views along a shallow arch. */
const Arch = Layout({
  sizeThatFits: ({ subviews }) => ({ width: subviews.length * STEP, height: STEP + RISE }),
  placeSubviews({ in: bounds, subviews }) {
    subviews.forEach((subview, index) => {
      const lift = RISE * Math.sin((Math.PI * index) / Math.max(1, subviews.length - 1));
      subview.place({
        at: { x: bounds.x + (index + 0.5) * STEP, y: bounds.y + STEP / 2 + RISE - lift },
        anchor: "center",
      });
    });
  },
});

const Rating = view(
  class extends Component<{ title: string; value: Binding<number> }> {
    @Binding accessor value!: number;
    @Environment(ratingStyleKey) accessor style!: RatingStyle;

    get body(): View {
      const { symbol, color } = this.style;
      return Arch(
        ForEach(range(1, 6), (mark) =>
          Button(
            { action: () => (this.value = mark) },
            Image({ systemName: mark <= this.value ? `${symbol}.fill` : symbol }),
          )
            .accessibilityLabel(`${this.props.title}: ${mark} of 5`)
            .accessibilityAddTraits(mark === this.value ? "isSelected" : []),
        ),
      )
        .buttonStyle(Springy)
        .font("title")
        .dynamicTypeSize([undefined, "xxxLarge"])
        .foregroundStyle(color);
    }
  },
);

export default view(
  class extends Component {
    @State accessor review = { food: 4, service: 2 };

    get body(): View {
      return VStack(
        { spacing: 20 },
        Rating({ title: "Food", value: $(this).review.food }),
        Rating({ title: "Service", value: $(this).review.service }).ratingStyle({ symbol: "heart", color: "pink" }),
        Text(`Food ${this.review.food}, service ${this.review.service}`).foregroundStyle("secondary"),
      );
    }
  },
);
