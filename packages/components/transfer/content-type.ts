import { describeValue, MartletError } from "martlet/core";

/** Each type as an `accept` attribute lists it: media types, then file name extensions. */
const KNOWN_TYPES = {
  item: "*/*",
  data: "*/*",
  content: "*/*",
  fileURL: "*/*",
  url: "text/uri-list",
  text: "text/*,application/json,application/xml,.txt,.md,.csv,.json,.xml",
  plainText: "text/plain,.txt",
  utf8PlainText: "text/plain,.txt",
  commaSeparatedText: "text/csv,.csv",
  tabSeparatedText: "text/tab-separated-values,.tsv",
  html: "text/html,.html,.htm",
  rtf: "application/rtf,.rtf",
  json: "application/json,.json",
  xml: "application/xml,text/xml,.xml",
  yaml: "application/yaml,.yaml,.yml",
  pdf: "application/pdf,.pdf",
  zip: "application/zip,.zip",
  epub: "application/epub+zip,.epub",
  image: "image/*",
  png: "image/png,.png",
  jpeg: "image/jpeg,.jpg,.jpeg",
  gif: "image/gif,.gif",
  svg: "image/svg+xml,.svg",
  webP: "image/webp,.webp",
  heic: "image/heic,.heic",
  audio: "audio/*",
  mp3: "audio/mpeg,.mp3",
  wav: "audio/wav,.wav",
  movie: "video/*",
  video: "video/*",
  mpeg4Movie: "video/mp4,.mp4",
} as const;

/** A kind of content: a name such as `"png"` or `"plainText"`, a media type, or an extension with its dot. */
export type UTType = keyof typeof KNOWN_TYPES | `${string}/${string}` | `.${string}`;

/** The type of the files with an extension, or of a media type. */
export function UTType(tag: { filenameExtension: string } | { mimeType: `${string}/${string}` }): UTType {
  return "mimeType" in tag ? tag.mimeType : `.${tag.filenameExtension}`;
}

/** The media types and extensions that `types` stand for. Throws if one is unknown. */
export function patternsOf(types: readonly UTType[]): string[] {
  return types.flatMap((type) => {
    if (Object.hasOwn(KNOWN_TYPES, type)) return KNOWN_TYPES[type as keyof typeof KNOWN_TYPES].split(",");
    if (typeof type === "string" && /^(\.[^,]+|[^,/]+\/[^,/]+)$/.test(type)) return type.toLowerCase();
    const remedy = 'Pass a name such as "png", a media type such as "text/csv", or an extension such as ".md".';
    throw new MartletError("unknown-content-type", `${describeValue(type)} is not a content type. ${remedy}`);
  });
}

/** Whether content is one of `types`. A file's `name` is unknown until it is dropped, and till then any may fit. */
export function conforms(content: { type: string; name?: string }, types: readonly UTType[]): boolean {
  const mediaType = content.type.split(";")[0].toLowerCase();
  return patternsOf(types).some((pattern) => {
    if (pattern.startsWith(".")) return content.name?.toLowerCase().endsWith(pattern) ?? true;
    return (
      pattern === "*/*" || (pattern.endsWith("/*") ? mediaType.startsWith(pattern.slice(0, -1)) : pattern === mediaType)
    );
  });
}
