import {
  $,
  Binding,
  Button,
  Color,
  Component,
  HStack,
  mount,
  Slider,
  State,
  Text,
  view,
  VStack,
  type View,
} from "martlet";

const Swatch = view(({ level }: { level: number }) => Color({ red: level, green: 0, blue: 0 }).frame({ height: 80 }));

const Dial = view(
  class extends Component<{ title: string; level: Binding<number> }> {
    @Binding accessor level!: number;

    get body(): View {
      return HStack(
        Text(this.props.title),
        Slider({ value: $(this).level, in: [0, 1] }).tint("red"),
        Button("Reset", () => {
          this.level = 0;
        }),
      ).padding("horizontal");
    }
  },
);

const Mixer = view(
  class extends Component {
    @State accessor mix = { red: 0.5 };

    get body(): View {
      return VStack(
        { spacing: 12 },
        Swatch({ level: this.mix.red }),
        Dial({ title: "Red", level: $(this).mix.red }),
        this.mix.red > 0.9 && Text("Too hot").font("caption"),
      );
    }
  },
);

mount(Mixer(), document.body);
