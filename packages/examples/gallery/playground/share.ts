// Version 1 of a shared address's fragment is "#v1." and then, in base64url, the raw deflate of this JSON:
//   { "files": [{ "path": "lights/index.ts", "text": "…" }] }
// The first file is the entry.
import type { SourceFile } from "../source-file.js";

const VERSION = 1;
/** In characters. A short address could otherwise inflate to fill the memory. */
const LARGEST = 2_000_000;
const PATH = /^([\w-]+\/)*[\w-][\w.-]*\.ts$/;

/** The fragment, with its "#", that holds these files. */
export async function encodeFiles(files: readonly SourceFile[]): Promise<string> {
  const json = JSON.stringify({ files: files.map(({ path, text }) => ({ path, text })) });
  const packed = new Blob([json]).stream().pipeThrough(new CompressionStream("deflate-raw"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `#v${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** The files in a fragment. If it holds none, the error says why, in words for the user. */
export async function decodeFiles(fragment: string): Promise<SourceFile[]> {
  const [, version, payload = ""] = /^#v(\d+)\.(.*)$/.exec(fragment) ?? [];
  if (Number(version) > VERSION) {
    throw new Error(
      `This link has format ${version}, and this playground reads up to ${VERSION}. Open it in a newer one.`,
    );
  }
  const files = await inflate(payload)
    .then((json) => (JSON.parse(json) as { files?: unknown }).files)
    .catch(() => undefined);
  if (!areFiles(files)) throw new Error("This link is damaged, cut short or too large. Ask for it again.");
  return files.map(({ path, text }) => ({ path, text }));
}

async function inflate(payload: string): Promise<string> {
  const bytes = Uint8Array.from(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), (byte) => byte.charCodeAt(0));
  const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate-raw"));
  const reader = unpacked.pipeThrough(new TextDecoderStream()).getReader();
  let text = "";
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    text += part.value;
    if (text.length > LARGEST) throw new RangeError("Too large");
  }
  return text;
}

function areFiles(value: unknown): value is SourceFile[] {
  if (!Array.isArray(value) || value.length === 0) return false;
  const files = value as (Partial<SourceFile> | null)[];
  const isFile = (file: (typeof files)[number]): boolean =>
    typeof file?.text === "string" && typeof file.path === "string" && PATH.test(file.path);
  return files.every(isFile) && new Set(files.map((file) => file?.path)).size === files.length;
}
