// Runs in the page, before each test file. A file's results reach the runner as one message, which is never sent if
// a failure's `actual` or `expected` cannot be cloned: an element, a function or observed state. Those go as text.
/// <reference types="mocha" />

function canBeSent(value: unknown): boolean {
  try {
    JSON.stringify(structuredClone(value));
    return true;
  } catch {
    return false;
  }
}

function textOf(value: unknown): string {
  const seen = new Set<unknown>();
  const simplify = (_key: string, part: unknown): unknown => {
    if (part instanceof Node) return `<${part.nodeName.toLowerCase()}> ${part.textContent?.slice(0, 80) ?? ""}`.trim();
    if (typeof part === "function") return `function ${part.name}`;
    if (typeof part === "bigint" || typeof part === "symbol") return part.toString();
    if (typeof part !== "object" || part === null) return part;
    if (seen.has(part)) return "(as above)";
    seen.add(part);
    return part instanceof Map || part instanceof Set ? [...part] : part;
  };
  try {
    return JSON.stringify(value, simplify, 2) ?? "undefined";
  } catch {
    return "(cannot be shown)";
  }
}

// `fail` is missing from Mocha's public types.
const runner = Mocha.Runner.prototype as unknown as { fail: (test: unknown, error: unknown, force?: boolean) => void };
const { fail } = runner;
runner.fail = function (test, error, force) {
  const { actual, expected } = (error ?? {}) as { actual?: unknown; expected?: unknown };
  if (!canBeSent([actual, expected])) Object.assign(error!, { actual: textOf(actual), expected: textOf(expected) });
  fail.call(this, test, error, force);
};

export {};
