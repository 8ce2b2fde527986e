const loading = new Set<Promise<unknown>>();
const checks = new Set<() => void>();

/** Makes `settled()` wait for something that will change what is drawn, such as a font or a symbol. */
export function trackLoading(work: Promise<unknown>): void {
  const done = (): boolean => loading.delete(tracked);
  const tracked: Promise<unknown> = work.then(done, done);
  loading.add(tracked);
}

/** Has `settled()` call `check` before it waits, for work that starts or ends with no event to say so. */
export function checkBeforeSettling(check: () => void): void {
  checks.add(check);
}

/** What is still being waited for. */
export function pendingLoads(): Promise<unknown>[] {
  for (const check of checks) check();
  return [...loading];
}
