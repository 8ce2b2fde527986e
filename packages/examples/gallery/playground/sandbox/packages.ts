import type { PACKAGES } from "../protocol.js";

/** Each is evaluated only for a program that imports it. */
export const packages: Readonly<Record<(typeof PACKAGES)[number], () => Promise<unknown>>> = {
  martlet: () => import("martlet"),
  "martlet/core": () => import("martlet/core"),
  "martlet/data": () => import("martlet/data"),
  "oidc-client-ts": () => import("oidc-client-ts"),
  rxjs: () => import("rxjs"),
};
