let isFirefox: boolean | undefined;

/** Whether this is Firefox, for differences in its text layout that no feature test reveals. */
export function isGecko(): boolean {
  return (isFirefox ??= "mozInnerScreenX" in globalThis);
}
