import { Button, Component, Environment, HStack, Label, view, type View } from "martlet";
import type { SyncStatus } from "martlet/data";
import { Account } from "./account.js";

const LOOKS: Record<SyncStatus, [title: string, symbol: string]> = {
  syncing: ["Syncing…", "arrow.clockwise.icloud"],
  synced: ["Synced", "checkmark.icloud"],
  offline: ["Offline: no server answers", "icloud.slash"],
  refused: ["Refused", "exclamationmark.icloud"],
  signedOut: ["Signed out", "icloud.slash"],
};

export const SyncBadge = view(
  class extends Component {
    @Environment(Account) accessor account!: Account;

    get body(): View {
      const status = this.account.container?.sync?.status ?? "signedOut";
      const [title, systemImage] = LOOKS[status];
      return HStack(
        Label(title, { systemImage })
          .labelStyle("titleAndIcon")
          .foregroundStyle(status === "refused" ? "red" : "secondaryLabel"),
        status === "refused" && Button("Sign In Again", () => this.account.signIn()),
      )
        .font("subheadline")
        .minimumScaleFactor(0.6);
    }
  },
);
