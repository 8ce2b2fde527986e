const loading = new Set<Promise<unknown>>();

/** Makes `settled()` wait for something that will change what is drawn, such as a font or a symbol. */
export function trackLoading(work: Promise<unknown>): void {
  const done = (): boolean => loading.delete(tracked);
  const tracked: Promise<unknown> = work.then(done, done);
  loading.add(tracked);
}

/** What is still being waited for. */
export function pendingLoads(): Promise<unknown>[] {
  return [...loading];
}
