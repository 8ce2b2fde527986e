import { afterEach } from "node:test";

const cleanUps: (() => unknown)[] = [];

/** Runs `cleanUp` when a test in Node ends, the latest first. */
export const atEnd = (cleanUp: () => unknown): void => void cleanUps.push(cleanUp);

afterEach(async () => {
  while (cleanUps.length > 0) await cleanUps.pop()!();
});
