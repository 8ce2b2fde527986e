/** Waits for a condition that does not depend on frames, in Node or in the browser. */
export async function until(condition: () => unknown, what = String(condition)): Promise<void> {
  const deadline = Date.now() + 60_000;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}
