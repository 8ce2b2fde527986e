import { Component, State, view, ZStack, type View } from "martlet";
import { Account } from "./account.js";
import { SignIn } from "./sign-in.js";
import { TaskList } from "./task-list.js";

export const title = "Shared Tasks";

const SharedTasks = view(
  class extends Component {
    @State accessor account = new Account();

    get body(): View {
      const { container, isLoading } = this.account;
      // Signing out evicts the store, which ends it in every tab.
      const isSignedIn = container?.state === "opening" || container?.state === "open";
      return ZStack(!isLoading && (isSignedIn ? TaskList().modelContainer(container) : SignIn()))
        .environment(this.account)
        .task(() => this.account.restore());
    }
  },
);

export default SharedTasks;
