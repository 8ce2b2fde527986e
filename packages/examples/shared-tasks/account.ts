import { Observable } from "martlet";
import { ModelContainer } from "martlet/data";
import { ErrorResponse, UserManager, WebStorageStateStore, type User } from "oidc-client-ts";
import { settings } from "./settings.js";
import { TaskItem } from "./task-item.js";

const NO_SERVER = "No server answers. To try this app, run it with npm start.";

/** Signs in by the code flow with PKCE, and holds the signed-in user's store. */
@Observable
export class Account {
  isLoading = true;
  name = "";
  container: ModelContainer | undefined;
  problem = settings.authority ? "" : NO_SERVER;

  readonly #users = new UserManager({
    authority: settings.authority ?? "",
    client_id: settings.clientID,
    redirect_uri: new URL("?app=shared-tasks", location.href).href,
    scope: "openid profile offline_access",
    extraQueryParams: settings.audience ? { audience: settings.audience } : {},
    // Kept on the device, so that the app opens without a network and tabs share the user.
    userStore: new WebStorageStateStore({ store: localStorage }),
    automaticSilentRenew: false,
    requestTimeoutInSeconds: 10,
  });

  get canSignIn(): boolean {
    return Boolean(settings.authority);
  }

  /** Finishes a sign-in that has just come back from the provider, or else takes up the stored one. */
  async restore(): Promise<void> {
    if (new URLSearchParams(location.search).has("state")) {
      await this.#users.signinRedirectCallback().catch(() => (this.problem = "Signing in did not work. Try again."));
      history.replaceState(history.state, "", this.#users.settings.redirect_uri);
    }
    const user = await this.#users.getUser();
    if (user) this.#open(user);
    this.isLoading = false;
  }

  async signIn(): Promise<void> {
    // Providers do not allow their pages in a frame, such as the gallery's.
    await this.#users
      .signinRedirect({ prompt: "login", redirectTarget: "top" })
      .catch(() => (this.problem = NO_SERVER));
  }

  /** The view has warned of unsent edits by now. */
  async signOut(): Promise<void> {
    const { container } = this;
    await container?.sync?.signOut({ discardsUnsentChanges: true }, async () => {
      const user = await this.#users.getUser();
      await this.#users.removeUser();
      await container.evict();
      this.#revoke(user).catch(() => {});
    });
  }

  [Symbol.dispose](): void {
    void this.container?.close();
  }

  #open({ profile }: User): void {
    this.name = profile.name ?? profile.sub;
    this.container = ModelContainer({
      for: TaskItem,
      // The server lets each user into the stores that begin with their id.
      name: `${profile.sub}/tasks`,
      sync: { url: settings.syncURL, token: ({ isRenewal }) => this.#token(isRenewal) },
    });
  }

  /** A refresh token works once, so tabs take turns. */
  #token(isRenewal: boolean): Promise<string | undefined> {
    return navigator.locks.request("shared-tasks-token", async () => {
      const user = await this.#users.getUser();
      if (!user?.refresh_token || !(isRenewal || user.expired)) return user?.access_token;
      try {
        return (await this.#users.signinSilent())?.access_token;
      } catch (error) {
        // The provider said no. Any other failure means that it cannot be reached.
        if (error instanceof ErrorResponse) return undefined;
        throw error;
      }
    });
  }

  /** Tells the provider too, if it can be reached. The device has forgotten the token either way. */
  async #revoke(user: User | null): Promise<void> {
    const endpoint = await this.#users.metadataService.getRevocationEndpoint();
    if (!endpoint || !user?.refresh_token) return;
    const body = new URLSearchParams({ token: user.refresh_token, client_id: settings.clientID });
    await fetch(endpoint, { method: "POST", body });
  }
}
