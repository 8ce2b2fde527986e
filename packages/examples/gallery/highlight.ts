import { classHighlighter, highlightCode, tagHighlighter, tags } from "@lezer/highlight";
import { parser } from "@lezer/javascript";

/** Names tokens by the classes that gallery.css colours. */
export const highlighters = [
  classHighlighter,
  tagHighlighter([
    { tag: tags.function(tags.variableName), class: "tok-call" },
    { tag: tags.function(tags.propertyName), class: "tok-method" },
  ]),
];

const typescript = parser.configure({ dialect: "ts" });

/** TypeScript as one element a line, with a span for each token. */
export function highlightedLines(source: string): HTMLElement[] {
  const text = source.trimEnd();
  const lines: HTMLElement[] = [];
  let line: HTMLElement;
  const startLine = (): void => void lines.push((line = document.createElement("div")));
  const addToken = (textContent: string, className: string): void =>
    line.append(className ? Object.assign(document.createElement("span"), { textContent, className }) : textContent);
  startLine();
  highlightCode(text, typescript.parse(text), highlighters, addToken, startLine);
  for (const one of lines) {
    one.style.setProperty("--indent", String(one.textContent.search(/\S|$/)));
    // An empty line needs something in it to be copied.
    if (!one.hasChildNodes()) one.append(document.createElement("br"));
  }
  return lines;
}
