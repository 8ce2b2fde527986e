/** The name that the compiled program has in stack traces. */
export const PROGRAM_NAME = "playground-program.js";

/** What a program may import by name. */
export const PACKAGES = ["martlet", "martlet/core", "martlet/data", "oidc-client-ts", "rxjs"] as const;

/** What the playground posts to its sandbox, once that has said "ready". */
export interface Launch {
  /** The script of the library. */
  readonly runtime: string;
  /** The compiled program, as the body of a CommonJS module. */
  readonly program: string;
  /** Data URLs of the examples' pictures, by path. */
  readonly assets: Readonly<Record<string, string>>;
}

/** What the sandbox posts back. Untrusted code runs there, so the playground checks each field. */
export type SandboxMessage =
  | { readonly kind: "ready" }
  | { readonly kind: "started"; readonly didDraw: boolean }
  | { readonly kind: "error" | "warning"; readonly message: string; readonly stack: string };
