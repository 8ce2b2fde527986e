import { $, Binding, Component, Form, FormatStyle, Section, SecureField, State, Text, TextEditor } from "martlet";
import { TextField, view, type View } from "martlet";
import { FormPage } from "../pages.js";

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
      return Form(
        Section(
          "Text",
          TextField("Name", { text: $(this).name }).textContentType("name"),
          SecureField("Password", { text: $(this).password }),
          TextField("Code, in capitals", { text: capitals }).autocorrectionDisabled(),
          TextField("Disabled", { text: $(this).name }).disabled(true),
        ),
        Section(
          "Formatted values",
          { footer: Text(`Price ${this.price}, share ${this.share}`) },
          TextField("Price", { value: $(this).price, format: FormatStyle.currency({ code: "EUR" }) }),
          TextField("Share", { value: $(this).share, format: "percent" }).keyboardType("decimalPad"),
        ),
        Section(
          "Several lines",
          TextField("Notes", { text: $(this).notes, axis: "vertical" }).lineLimit(4),
          TextEditor({ text: $(this).letter })
            .accessibilityLabel("Letter")
            .frame({ height: 90 }),
        ),
        Section(
          "Rounded border",
          TextField("A bordered field", { text: $(this).name }).textFieldStyle("roundedBorder"),
        ),
      ).modifier(FormPage);
    }
  },
);
