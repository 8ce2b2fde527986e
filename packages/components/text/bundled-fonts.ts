/** The family of the system font. The prefix keeps it apart from any Inter that the page loads. */
export const SYSTEM_FAMILY = "Martlet Inter";
/** The system font with digits of equal width. It is a family of its own because a canvas cannot ask for features. */
export const TABULAR_FAMILY = "Martlet Inter Tabular";
/** The family of the rounded design. */
export const ROUNDED_FAMILY = "Martlet Nunito";

const LATIN =
  "U+0000-00FF,U+0131,U+0152-0153,U+02BB-02BC,U+02C6,U+02DA,U+02DC,U+0304,U+0308,U+0329,U+2000-206F,U+20AC,U+2122,U+2191,U+2193,U+2212,U+2215,U+FEFF,U+FFFD";
const LATIN_EXT =
  "U+0100-02BA,U+02BD-02C5,U+02C7-02CC,U+02CE-02D7,U+02DD-02FF,U+0304,U+0308,U+0329,U+1D00-1DBF,U+1E00-1E9F,U+1EF2-1EFF,U+2020,U+20A0-20AB,U+20AD-20C4,U+2113,U+2C60-2C7F,U+A720-A7FF";

type Subset = readonly [unicodeRange: string, upright: URL, italic?: URL];

// Each URL is written out, as that is the only form in which bundlers find an asset.
function interSubsets(): Subset[] {
  return [
    [
      "U+0460-052F,U+1C80-1C8A,U+20B4,U+2DE0-2DFF,U+A640-A69F,U+FE2E-FE2F",
      new URL("./fonts/inter-cyrillic-ext-normal.woff2", import.meta.url),
      new URL("./fonts/inter-cyrillic-ext-italic.woff2", import.meta.url),
    ],
    [
      "U+0301,U+0400-045F,U+0490-0491,U+04B0-04B1,U+2116",
      new URL("./fonts/inter-cyrillic-normal.woff2", import.meta.url),
      new URL("./fonts/inter-cyrillic-italic.woff2", import.meta.url),
    ],
    [
      "U+1F00-1FFF",
      new URL("./fonts/inter-greek-ext-normal.woff2", import.meta.url),
      new URL("./fonts/inter-greek-ext-italic.woff2", import.meta.url),
    ],
    [
      "U+0370-0377,U+037A-037F,U+0384-038A,U+038C,U+038E-03A1,U+03A3-03FF",
      new URL("./fonts/inter-greek-normal.woff2", import.meta.url),
      new URL("./fonts/inter-greek-italic.woff2", import.meta.url),
    ],
    [
      "U+0102-0103,U+0110-0111,U+0128-0129,U+0168-0169,U+01A0-01A1,U+01AF-01B0,U+0300-0301,U+0303-0304,U+0308-0309,U+0323,U+0329,U+1EA0-1EF9,U+20AB",
      new URL("./fonts/inter-vietnamese-normal.woff2", import.meta.url),
      new URL("./fonts/inter-vietnamese-italic.woff2", import.meta.url),
    ],
    [
      LATIN_EXT,
      new URL("./fonts/inter-latin-ext-normal.woff2", import.meta.url),
      new URL("./fonts/inter-latin-ext-italic.woff2", import.meta.url),
    ],
    [
      LATIN,
      new URL("./fonts/inter-latin-normal.woff2", import.meta.url),
      new URL("./fonts/inter-latin-italic.woff2", import.meta.url),
    ],
  ];
}

function nunitoSubsets(): Subset[] {
  return [
    [LATIN_EXT, new URL("./fonts/nunito-latin-ext-normal.woff2", import.meta.url)],
    [LATIN, new URL("./fonts/nunito-latin-normal.woff2", import.meta.url)],
  ];
}

const declared = new Set<string>();

/** Tells the page about one of the families above, once. The browser fetches a subset when text first needs it. */
export function declareFamily(family: string): void {
  if (declared.has(family)) return;
  declared.add(family);
  const featureSettings = family === TABULAR_FAMILY ? '"tnum"' : "normal";
  for (const [unicodeRange, ...files] of family === ROUNDED_FAMILY ? nunitoSubsets() : interSubsets()) {
    files.forEach((file, index) => {
      const style = index ? "italic" : "normal";
      const descriptors = { unicodeRange, style, featureSettings, weight: "100 900", display: "swap" } as const;
      document.fonts.add(new FontFace(family, `url("${String(file)}")`, descriptors));
    });
  }
}
