/** A stretch of text with the same inline Markdown styles throughout. */
export interface MarkdownSpan {
  text: string;
  bold: boolean;
  italic: boolean;
  strikethrough: boolean;
  code: boolean;
  /** The spans of one link share this object. Its destination is as written: not yet checked. */
  link: MarkdownLink | undefined;
}

/** Where a link leads. */
export interface MarkdownLink {
  destination: string;
}

type Emphasis = "bold" | "italic" | "strikethrough";

interface Token {
  text: string;
  code?: boolean;
  /** Styles that end before this token's text, and that start after it. */
  closes?: Emphasis[];
  opens?: Emphasis[];
  /** The link that starts here, or `null` where one ends. */
  link?: MarkdownLink | null;
}

// No alternative can scan far and then fail more than once for the same characters, so the whole scan is linear.
const SYNTAX =
  /\\[!-/:-@[-`{-~]|`+|\*+|_+|~+|\[|\]\(((?:[^\s()]|\([^\s()]*\))*)\)|\]|<([a-z][a-z+.-]{1,31}:[^\s<>]*)>/gi;

/**
 * Splits text by its inline Markdown: emphasis, strikethrough, code, links and backslash escapes. Whatever does not
 * pair up stays as it was written, and HTML is only text. It takes linear time on any input.
 */
export function parseMarkdown(source: string): MarkdownSpan[] {
  const spans: MarkdownSpan[] = [];
  const depth = { bold: 0, italic: 0, strikethrough: 0 };
  let link: MarkdownLink | undefined;
  for (const token of tokenize(source)) {
    for (const style of token.closes ?? []) depth[style]--;
    if (token.link !== undefined) link = token.link ?? undefined;
    if (token.text) {
      const [bold, italic, strikethrough] = [depth.bold > 0, depth.italic > 0, depth.strikethrough > 0];
      const code = token.code ?? false;
      const last = spans.at(-1);
      const same = last?.bold === bold && last.italic === italic && last.strikethrough === strikethrough;
      if (same && last.code === code && last.link === link) last.text += token.text;
      else spans.push({ text: token.text, bold, italic, strikethrough, code, link });
    }
    for (const style of token.opens ?? []) depth[style]++;
  }
  return spans;
}

function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  const openers: Record<string, Token[]> = { "*": [], _: [], "~": [] };
  const fences = backtickRuns(source);
  const syntax = new RegExp(SYNTAX);
  let brackets: Token[] = [];
  let position = 0;
  for (let match; (match = syntax.exec(source)); position = syntax.lastIndex) {
    const { 0: text, 1: destination, 2: address, index } = match;
    const mark = text[0]!;
    const token: Token = { text };
    tokens.push({ text: source.slice(position, index) }, token);
    if (mark === "\\") token.text = text.slice(1);
    else if (mark === "[") brackets.push(token);
    else if (mark === "`") {
      const starts = fences.get(text.length) ?? [];
      while (starts.length > 0 && starts.at(-1)! <= index) starts.pop();
      const end = starts.at(-1);
      if (end === undefined) continue;
      Object.assign(token, { text: source.slice(syntax.lastIndex, end), code: true });
      syntax.lastIndex = end + text.length;
    } else if (address) {
      Object.assign(token, { text: address, link: { destination: address } });
      tokens.push({ text: "", link: null });
    } else if (mark === "]") {
      const opener = brackets.pop();
      if (!opener || destination === undefined) continue;
      Object.assign(opener, { text: "", link: { destination } });
      Object.assign(token, { text: "", link: null });
      brackets = [];
    } else pairEmphasis(token, source[index - 1] ?? " ", source[syntax.lastIndex] ?? " ", openers[mark]!);
  }
  tokens.push({ text: source.slice(position) });
  return tokens;
}

/** Where the runs of backticks of each length start, last first. */
function backtickRuns(source: string): Map<number, number[]> {
  const runs = new Map<number, number[]>();
  for (const { 0: run, index } of [...source.matchAll(/`+/g)].reverse()) {
    if (!runs.has(run.length)) runs.set(run.length, []);
    runs.get(run.length)!.push(index);
  }
  return runs;
}

/** Closes what a run of `*`, `_` or `~` can close, and keeps the rest of it as a possible opener. */
function pairEmphasis(token: Token, before: string, after: string, openers: Token[]): void {
  const mark = token.text[0];
  // An underscore inside a word, as in snake_case, is only an underscore.
  const joins = (neighbour: string): boolean => mark === "_" && /[\p{L}\p{N}]/u.test(neighbour);
  if (/\S/.test(before) && !joins(after)) {
    for (let opener; token.text && (opener = openers.at(-1));) {
      const length = Math.min(2, opener.text.length, token.text.length);
      if (mark === "~" && length < 2) break;
      const style = mark === "~" ? "strikethrough" : length === 2 ? "bold" : "italic";
      (opener.opens ??= []).push(style);
      (token.closes ??= []).push(style);
      opener.text = opener.text.slice(length);
      token.text = token.text.slice(length);
      if (!opener.text) openers.pop();
    }
  }
  if (token.text.length > (mark === "~" ? 1 : 0) && /\S/.test(after) && !joins(before)) openers.push(token);
}
