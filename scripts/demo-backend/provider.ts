// A real OpenID provider with accounts that have no password. It is for this machine alone.
import { generateKeyPairSync, randomUUID } from "node:crypto";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import Provider, { type Adapter, type Configuration } from "oidc-provider";
// @ts-expect-error it has no types
import MemoryAdapter from "oidc-provider/lib/adapters/memory_adapter.js";

export const CLIENT_ID = "shared-tasks";
export const AUDIENCE = "shared-tasks-sync";

const RESOURCE = "urn:martlet:shared-tasks";
const ACCOUNTS = new Map([
  ["demo-red", "Demo Red"],
  ["demo-blue", "Demo Blue"],
]);
const DAY = 24 * 60 * 60;

const isLoopback = (address: string): boolean =>
  URL.canParse(address) && ["localhost", "127.0.0.1", "[::1]"].includes(new URL(address).hostname);

const page = (heading: string, body: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>${heading}</title>
<style>
  body { font: 17px/1.4 system-ui, sans-serif; max-width: 20em; margin: 20vh auto 0; padding: 0 1em; text-align: center }
  button { display: block; width: 100%; margin: 12px 0; padding: 14px; border: 0; border-radius: 14px;
    font: inherit; font-weight: 600; color: #fff; background: #0066d6; cursor: pointer }
</style>
<main><h1>${heading}</h1>${body}</main>`;

const ACCOUNT_PAGE = page(
  "Choose an account",
  `<p>This demo provider runs on your machine.</p><form method="post">${Array.from(
    ACCOUNTS,
    ([id, name]) => `<button name="account" value="${id}">${name}</button>`,
  ).join("")}</form>`,
);
const FAILURE_PAGE = page("Could not sign in", "<p>Go back to the app and try again.</p>");

function configuration(tokenSeconds: number): Configuration {
  const { privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  return {
    // The default, named so that the provider does not warn of it at every start.
    adapter: (model) => new MemoryAdapter(model) as Adapter,
    clients: [
      {
        client_id: CLIENT_ID,
        token_endpoint_auth_method: "none",
        id_token_signed_response_alg: "ES256",
        grant_types: ["authorization_code", "refresh_token"],
        redirect_uris: ["http://localhost/"],
      },
    ],
    jwks: { keys: [privateKey.export({ format: "jwk" })] },
    cookies: { keys: [randomUUID()], long: { sameSite: "lax" } },
    claims: { openid: ["sub"], profile: ["name"] },
    findAccount: (_context, sub) => ({ accountId: sub, claims: () => ({ sub, name: ACCOUNTS.get(sub) }) }),
    pkce: { required: () => true },
    clientBasedCORS: (_context, origin) => isLoopback(origin),
    issueRefreshToken: () => true,
    expiresWithSession: () => false,
    renderError: (context) => void Object.assign(context, { type: "html", body: FAILURE_PAGE }),
    ttl: { AccessToken: tokenSeconds, IdToken: DAY, RefreshToken: DAY, Grant: DAY, Session: DAY, Interaction: DAY },
    features: {
      devInteractions: { enabled: false },
      revocation: { enabled: true },
      // An access token for a named resource is a JWT, which the sync server can check by itself.
      resourceIndicators: {
        defaultResource: () => RESOURCE,
        useGrantedResource: () => true,
        getResourceServerInfo: () => ({
          scope: "",
          audience: AUDIENCE,
          accessTokenFormat: "jwt",
          jwt: { sign: { alg: "ES256" } },
        }),
      },
    },
  };
}

/** Answers the requests to an issuer. Its keys and sessions last as long as the process. */
export function openIDProvider(issuer: string, tokenSeconds: number): RequestListener {
  const provider = new Provider(issuer, configuration(tokenSeconds));
  // The gallery's port is not known in advance.
  provider.Client.prototype.redirectUriAllowed = isLoopback;
  const protocol = provider.callback();

  const chooseAccount = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const { params } = await provider.interactionDetails(request, response);
    const accountId = new URLSearchParams(await text(request)).get("account") ?? "";
    if (!ACCOUNTS.has(accountId)) return void response.setHeader("content-type", "text/html").end(ACCOUNT_PAGE);
    const grant = new provider.Grant({ accountId, clientId: CLIENT_ID });
    grant.addOIDCScope(String(params.scope));
    const result = { login: { accountId }, consent: { grantId: await grant.save() } };
    await provider.interactionFinished(request, response, result);
  };

  return (request, response) => {
    if (!request.url?.startsWith("/interaction/")) return void protocol(request, response);
    chooseAccount(request, response).catch(() =>
      response.writeHead(400, { "content-type": "text/html" }).end(FAILURE_PAGE),
    );
  };
}
