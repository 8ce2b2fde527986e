import {
  $,
  Binding,
  Component,
  FormatStyle,
  SecureField,
  State,
  Text,
  TextEditor,
  TextField,
  VStack,
  view,
} from "martlet";
import type { View } from "martlet";

export default view(
  class extends Component {
    @State accessor name = "";
    @State accessor password = "";
    @State accessor code = "";
    @State accessor price = 12.5;
    @State accessor share = 0.25;
    @State accessor notes = "This field grows with its text, up to four lines. Type some more to see it.";
    @State accessor letter = "A text editor scrolls.";

    get body(): View {
      const capitals = Binding({ get: () => this.code, set: (code) => (this.code = code.toUpperCase()) });
      return VStack(
        { alignment: "leading", spacing: 12 },
        TextField("A plain field", { text: $(this).name }).textFieldStyle("plain"),
        TextField("Name", { text: $(this).name }).textContentType("name"),
        SecureField("Password", { text: $(this).password }),
        TextField("Code, in capitals", { text: capitals }).autocorrectionDisabled(),
        TextField("Price", { value: $(this).price, format: FormatStyle.currency({ code: "EUR" }) }),
        TextField("Share", { value: $(this).share, format: "percent" }).keyboardType("decimalPad"),
        Text(`Price ${this.price}, share ${this.share}`).font("footnote").foregroundStyle("secondary"),
        TextField("Notes", { text: $(this).notes, axis: "vertical" }).lineLimit(4),
        TextField("Disabled", { text: $(this).name }).disabled(true),
        TextEditor({ text: $(this).letter })
          .accessibilityLabel("Letter")
          .frame({ height: 90 }),
      )
        .textFieldStyle("roundedBorder")
        .padding()
        .frame({ maxWidth: 420 });
    }
  },
);
