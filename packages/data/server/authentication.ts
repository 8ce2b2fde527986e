import { createRemoteJWKSet, errors, jwtVerify, type JWTVerifyGetKey } from "jose";

/** Every store, none, or those named. A name that ends in `*` stands for all that begin like it. */
export type StoreAccess = boolean | readonly string[];

/** The stores that a user may use. Writing needs reading too. */
export interface Permissions {
  readonly read?: StoreAccess;
  readonly write?: StoreAccess;
}

/** Who a token belongs to, and what it allows for how long. */
export interface Grant {
  readonly userID: string;
  /** In milliseconds since 1970. */
  readonly expiresAt: number;
  /** Without them, the user has the stores named `<userID>/<name>` and no others. */
  readonly permissions?: Permissions;
}

/** Checks a token. `undefined` refuses it. So does throwing, which is also logged. */
export type Authentication = (request: { token: string; provider: string }) => Promise<Grant | undefined>;

/** The options of {@link jwtAuthentication}. */
export interface JWTOptions {
  /** Must equal the token's `iss`. The keys are found through its OpenID configuration. */
  readonly issuer: string;
  /** Must be among the token's `aud`. */
  readonly audience: string;
  /** Where the keys are, for an issuer with no OpenID configuration. */
  readonly jwksURL?: string;
  /** Chooses the stores of a verified user. Without it, each has those named `<sub>/<name>`. */
  readonly permissions?: (claims: { sub: string; [name: string]: unknown }) => Permissions | Promise<Permissions>;
}

/** The options of {@link webhookAuthentication}. */
export interface WebhookOptions {
  /** Where to POST `{ appID, provider, token }`. */
  readonly url: string;
  /** Tells the webhook which app is asking. */
  readonly appID: string;
  /** How long to wait for its answer, in milliseconds. The default is 5,000. */
  readonly timeout?: number;
}

const ANSWER_TIME = 5000;

/** Accepts a JWT that the issuer has signed for the audience, until it expires. */
export function jwtAuthentication({ issuer, audience, jwksURL, permissions }: JWTOptions): Authentication {
  if (!audience)
    throw new Error("A JWT needs an audience to be checked against. Without one, any app's token would do.");
  checkAddress(jwksURL ? "The address of the keys" : "The issuer", jwksURL ?? issuer);
  if (!issuer) throw new Error("A JWT needs an issuer to be checked against.");
  let keys: JWTVerifyGetKey | undefined;

  const findKeys = async (): Promise<JWTVerifyGetKey> => {
    const configuration = `${issuer.replace(/\/$/, "")}/.well-known/openid-configuration`;
    const address = jwksURL ?? String((await fetchObject(configuration, {}, ANSWER_TIME)).jwks_uri);
    return createRemoteJWKSet(new URL(address), { timeoutDuration: ANSWER_TIME });
  };

  return async ({ token }) => {
    keys ??= await findKeys();
    try {
      const { payload } = await jwtVerify(token, keys, { issuer, audience, requiredClaims: ["sub", "exp"] });
      const { sub, exp = 0 } = payload;
      if (typeof sub !== "string" || sub === "") return undefined;
      return {
        userID: sub,
        expiresAt: exp * 1000,
        permissions: permissions && ((await permissions({ ...payload, sub })) ?? {}),
      };
    } catch (error) {
      const isAboutKeys =
        error instanceof errors.JWKSTimeout || (error as { code?: string }).code === "ERR_JOSE_GENERIC";
      if (error instanceof errors.JOSEError && !isAboutKeys) return undefined;
      throw error;
    }
  };
}

/**
 * Asks the app's own webhook about each token. It answers
 * `{ authenticate: true, userID, expirationSeconds, permissions: { read, write } }`; anything else is a refusal.
 */
export function webhookAuthentication({ url, appID, timeout = ANSWER_TIME }: WebhookOptions): Authentication {
  checkAddress("The webhook's address", url);
  if (!appID) throw new Error("A webhook needs an appID to be sent with each token.");
  return async ({ token, provider }) => {
    const request = {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ appID, provider, token }),
    };
    const { authenticate, userID, expirationSeconds, permissions } = await fetchObject(url, request, timeout);
    if (authenticate !== true) return undefined;
    if (typeof userID !== "string" || userID === "") throw new Error("The webhook's userID must be a string.");
    if (typeof expirationSeconds !== "number") throw new Error("The webhook's expirationSeconds must be a number.");
    if (!isPermissions(permissions)) {
      throw new Error("The webhook's permissions must be { read, write }, each true, false or a list of store names.");
    }
    return { userID, expiresAt: Date.now() + expirationSeconds * 1000, permissions };
  };
}

/** What a grant allows in one store. */
export function accessTo(store: string, { userID, permissions }: Grant): "none" | "read" | "write" {
  // Up to the last slash, so that the user "a" has nothing of the user "a/b".
  if (!permissions) return store.slice(0, store.lastIndexOf("/") + 1) === `${userID}/` ? "write" : "none";
  const matches = (name: string): boolean =>
    name === store || (name.endsWith("*") && store.startsWith(name.slice(0, -1)));
  const allows = (access: StoreAccess | undefined): boolean =>
    access === true || (Array.isArray(access) && access.some(matches));
  if (!allows(permissions.read)) return "none";
  return allows(permissions.write) ? "write" : "read";
}

function isPermissions(value: unknown): value is Permissions {
  const isAccess = (access: unknown): boolean =>
    access === undefined ||
    typeof access === "boolean" ||
    (Array.isArray(access) && access.every((name) => typeof name === "string"));
  return (
    typeof value === "object" &&
    value !== null &&
    isAccess((value as Permissions).read) &&
    isAccess((value as Permissions).write)
  );
}

function checkAddress(what: string, address: string): void {
  if (URL.canParse(address) && /^https?:$/.test(new URL(address).protocol)) return;
  throw new Error(`${what} is ${JSON.stringify(address)}. Use one that begins with https://.`);
}

async function fetchObject(url: string, request: RequestInit, timeout: number): Promise<Record<string, unknown>> {
  try {
    // A redirect would carry the token somewhere that nobody chose.
    const response = await fetch(url, { ...request, redirect: "error", signal: AbortSignal.timeout(timeout) });
    const text = await response.text();
    if (response.status === 401 || response.status === 403) return {};
    if (!response.ok) throw new Error(`status ${response.status}`);
    return { ...(JSON.parse(text) as object) };
  } catch (cause) {
    const { origin, pathname } = new URL(url);
    throw new Error(
      `${origin}${pathname} gave no usable answer (${cause instanceof Error ? cause.message : String(cause)})`,
      { cause },
    );
  }
}
