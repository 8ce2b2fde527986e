import { describeValue, warnOnce } from "martlet/core";

const LINK_SCHEMES = /^(https?|mailto|tel|sms|ftp|geo|maps|facetime|webcal):$/;
const IMAGE_SCHEMES = /^(https?|blob|file|data):$/;

/**
 * The URL as a string if it is safe to put in a link or an image, else `undefined` and one warning.
 * Relative URLs pass. Schemes are allowed by list, so `javascript:` and whatever else could run script is refused;
 * a `data:` URL passes only as an image.
 */
export function safeURL(url: string | URL, use: "link" | "image" = "link"): string | undefined {
  if (typeof url === "string" || url instanceof URL) {
    const text = String(url);
    try {
      // The platform's parser finds the scheme as a navigation would, through stray tabs, spaces and capitals.
      const { protocol, pathname } = new URL(text, "https://relative.invalid/");
      if (use === "link" ? LINK_SCHEMES.test(protocol) : isImage(protocol, pathname)) return text;
    } catch {
      // Not a URL at all: refused below.
    }
  }
  const allowed = use === "link" ? "http, https, mailto, tel or sms" : "http, https, blob or data:image";
  warnOnce("unsafe-url", `The ${use} URL ${describeValue(url)} was left out. Use a relative URL, or ${allowed}.`);
  return undefined;
}

function isImage(protocol: string, pathname: string): boolean {
  return IMAGE_SCHEMES.test(protocol) && (protocol !== "data:" || /^image\//i.test(pathname));
}
