import { Button, Component, Environment, Font, GeometryReader, Image, ScrollView, Spacer, Text, view } from "martlet";
import { VStack, type View } from "martlet";
import { Account } from "./account.js";

export const SignIn = view(
  class extends Component {
    @Environment(Account) accessor account!: Account;

    get body(): View {
      const { account } = this;
      const problem = account.problem || account.container?.error?.message;
      const content = VStack(
        { spacing: 12 },
        Spacer(),
        Image({ systemName: "checkmark.icloud.fill" })
          .font(Font.system({ size: 72 }))
          .foregroundStyle("tint")
          .accessibilityHidden(true),
        Text("Shared Tasks").font("largeTitle").bold().accessibilityHeading("h1"),
        Text("One list on all your devices, with or without a connection.").foregroundStyle("secondary"),
        Spacer(),
        problem ? Text(problem).font("footnote").foregroundStyle("red") : undefined,
        Button({ action: () => account.signIn() }, Text("Sign In").bold().frame({ maxWidth: Infinity }))
          .buttonStyle("borderedProminent")
          .controlSize("large")
          .disabled(!account.canSignIn),
      )
        .multilineTextAlignment("center")
        .frame({ maxWidth: 340 })
        .padding(24);
      // It fills the window, and scrolls once large text has outgrown that.
      return GeometryReader(({ size }) => ScrollView(content.frame({ maxWidth: Infinity, minHeight: size.height })));
    }
  },
);
