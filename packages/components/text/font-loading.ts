import { checkBeforeSettling, Page, pages, Source, trackLoading, type EnvironmentKey, type Host } from "martlet/core";

/** Counts the times that all measurements went out of date. */
export let fontGeneration = 0;
/** Changes with {@link fontGeneration}, for those who measure outside layout, as a Canvas does. */
export const fontSource = /* @__PURE__ */ new Source("fonts");

const generationKey: EnvironmentKey<number> = { defaultValue: 0 };
const watched = /* @__PURE__ */ new WeakSet<Host>();
const awaited = /* @__PURE__ */ new WeakSet<FontFace>();
let loaded: FontFace[] = [];
let pixelRatio: number | undefined;

/** Has all text measured again if a font has come or gone, or the pixel ratio has changed, since the last look. */
export function checkFonts(): void {
  const now: FontFace[] = [];
  for (const face of document.fonts) {
    if (face.status === "loaded") now.push(face);
    if (face.status !== "loading" || awaited.has(face)) continue;
    awaited.add(face);
    trackLoading(face.loaded.then(checkFonts));
  }
  const isSame = now.length === loaded.length && now.every((face, index) => face === loaded[index]);
  if (isSame && pixelRatio === devicePixelRatio) return;
  const isFirstLook = pixelRatio === undefined;
  loaded = now;
  pixelRatio = devicePixelRatio;
  if (!isFirstLook) measureAgain();
}

/** Drops every measurement of text, and has all that is shown laid out again. */
export function measureAgain(): void {
  fontGeneration++;
  fontSource.changed();
  // A new environment reaches every view that has measured anything, and evaluates no body.
  for (const page of pages) page.override(generationKey, fontGeneration);
}

/** Keeps a tree's text measured with the fonts that the page has now. Call it before measuring. */
export function watchFonts(host: Host): void {
  if (typeof document === "undefined" || (watched.has(host) && pixelRatio === devicePixelRatio)) return;
  watched.add(host);
  checkFonts();
  // A face that is added once it has loaded fires no event.
  checkBeforeSettling(checkFonts);
  if (!(host instanceof Page)) return;
  for (const type of ["loading", "loadingdone"])
    document.fonts.addEventListener(type, checkFonts, { signal: host.signal });
}
