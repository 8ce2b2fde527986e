import type { DynamicTypeSize, EnvironmentValues } from "../view/environment-values.js";
import { BODY_SIZES, systemKeys } from "../view/system-keys.js";

/** The environment values that come from the browser and the page. */
export type SystemValues = Pick<EnvironmentValues, keyof typeof systemKeys>;

type Preferences = Omit<SystemValues, "horizontalSizeClass" | "verticalSizeClass">;

const COMPACT_WIDTH = 600;
const COMPACT_HEIGHT = 480;

const QUERIES = [
  "(prefers-color-scheme: dark)",
  "(prefers-contrast: more)",
  "(prefers-reduced-motion: reduce)",
  "(prefers-reduced-transparency: reduce)",
  "(forced-colors: active)",
];

// Two sets, because in Chromium reading a list's `matches` swallows the change event that it was about to fire.
let listsToRead: MediaQueryList[] | undefined;
let listsToWatch: MediaQueryList[] | undefined;
const makeLists = (): MediaQueryList[] => QUERIES.map((query) => matchMedia(query));

let lastLocale = { given: "", canonical: "" };

/** Reads the user's preferences as they apply at an element. */
export function readPreferences(element: Element): Preferences {
  const [isDark, wantsContrast, reduceMotion, reduceTransparency, forcesColors] = (listsToRead ??= makeLists()).map(
    (list) => list.matches,
  );
  return {
    colorScheme: isDark ? "dark" : "light",
    colorSchemeContrast: wantsContrast ? "increased" : "standard",
    accessibilityReduceMotion: reduceMotion,
    accessibilityReduceTransparency: reduceTransparency,
    accessibilityDifferentiateWithoutColor: forcesColors,
    layoutDirection: getComputedStyle(element).direction === "rtl" ? "rightToLeft" : "leftToRight",
    locale: localeAt(element),
    displayScale: devicePixelRatio || 1,
    dynamicTypeSize: browserTypeSize(),
    isEnabled: true,
  };
}

/** The size classes of a window of this size. */
export function sizeClassesOf(width: number, height: number): Omit<SystemValues, keyof Preferences> {
  return {
    horizontalSizeClass: width < COMPACT_WIDTH ? "compact" : "regular",
    verticalSizeClass: height < COMPACT_HEIGHT ? "compact" : "regular",
  };
}

function localeAt(element: Element): string {
  const declared = (element.closest("[lang]") ?? document.documentElement).getAttribute("lang");
  // A page that says "en" is better served by its reader's "en-GB".
  const preferred = declared && !navigator.language.startsWith(`${declared}-`) ? declared : navigator.language;
  try {
    if (lastLocale.given !== preferred)
      lastLocale = { given: preferred, canonical: Intl.getCanonicalLocales(preferred)[0] };
    return lastLocale.canonical || systemKeys.locale.defaultValue;
  } catch {
    return systemKeys.locale.defaultValue;
  }
}

/** A root font size of 16 px is the default size, "large". */
function browserTypeSize(): DynamicTypeSize {
  const rootSize = parseFloat(getComputedStyle(document.documentElement).fontSize) || 16;
  const distance = (size: DynamicTypeSize): number => Math.abs(BODY_SIZES[size] - (rootSize / 16) * BODY_SIZES.large);
  return (Object.keys(BODY_SIZES) as DynamicTypeSize[]).reduce((a, b) => (distance(b) < distance(a) ? b : a));
}

/** Calls `changed` whenever {@link readPreferences} may have a new answer, until the signal aborts. */
export function watchPreferences(element: Element, changed: () => void, signal: AbortSignal): void {
  const lists = [...(listsToWatch ??= makeLists())];
  for (const list of lists) list.addEventListener("change", changed, { signal });
  // A query matches one ratio, so each change needs a new one.
  const watchRatio = (): void => {
    const onChange = (): void => {
      watchRatio();
      changed();
    };
    lists[QUERIES.length] = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    lists[QUERIES.length].addEventListener("change", onChange, { signal, once: true });
  };
  watchRatio();
  addEventListener("languagechange", changed, { signal });
  const attributes = new MutationObserver(changed);
  attributes.observe(document.documentElement, { attributeFilter: ["dir", "lang", "style", "class"] });
  for (let outer: Element | null = element; outer?.parentElement; outer = outer.parentElement) {
    attributes.observe(outer, { attributeFilter: ["dir", "lang"] });
  }
  signal.addEventListener("abort", () => attributes.disconnect(), { once: true });
}
