/**
 * A mistake that Martlet found, or an exception from an app's code that it contained.
 * `code` is stable, so handlers and tests can match on it; the message is for people.
 */
export class MartletError extends Error {
  override readonly name: string = "MartletError";
  /** The kind of mistake, such as `"duplicate-id"`. */
  readonly code: string;
  /** The views that lead to the one at fault, such as `"Mixer > VStack > Dial"`. Empty outside a view. */
  readonly path: string;

  constructor(code: string, message: string, options: { path?: string; cause?: unknown } = {}) {
    super(options.path ? `${message}\n  in ${options.path}` : message, options);
    this.code = code;
    this.path = options.path ?? "";
  }
}

/** Bounds the memory of an app that produces a new warning for every value it sees. */
const REMEMBERED_WARNINGS = 1000;
const warned = new Set<string>();

/** Logs a warning once. Use it where Martlet can repair the input; report an error where it cannot. */
export function warnOnce(code: string, message: string): void {
  const text = `[martlet:${code}] ${message}`;
  if (warned.has(text)) return;
  if (warned.size >= REMEMBERED_WARNINGS) warned.clear();
  warned.add(text);
  console.warn(text);
}

/** Hands an error to the platform's handler, as if it had gone uncaught. Node has none, so there it is logged. */
export function reportUncaught(error: unknown): void {
  if (typeof reportError === "function") reportError(error);
  else console.error(error);
}

/** Any value as short text, for a message. Never throws. */
export function describeValue(value: unknown): string {
  let text: string;
  try {
    if (typeof value === "function") text = `the function ${value.name || "(anonymous)"}`;
    else if (typeof value === "string" || (typeof value === "object" && value !== null)) text = JSON.stringify(value);
    else text = String(value);
  } catch {
    text = Object.prototype.toString.call(value);
  }
  return text.length > 80 ? `${text.slice(0, 79)}…` : text;
}
