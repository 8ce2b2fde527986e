import { getIndentation, indentString, ensureSyntaxTree, syntaxTree } from "@codemirror/language";
import type { ChangeSpec, EditorState, TransactionSpec } from "@codemirror/state";
import { importsOf, type Snippet } from "./snippets.js";

type SyntaxNode = ReturnType<typeof syntaxTree>["topNode"];

interface Placement {
  readonly from: number;
  readonly to?: number;
  readonly insert: string;
  /** What it needs imported, besides the snippet's own names. */
  readonly uses?: readonly string[];
}

const CONTAINER = /^([HVZ]Stack|Form|Group)\(/;

/** The change that imports those of `names` which the file does not import from "martlet" yet. */
function importing(state: EditorState, names: readonly string[]): ChangeSpec {
  const lists = [...state.doc.toString().matchAll(/^import \{([^}]*)\} from ["']martlet["']/gm)];
  const known = new Set(lists.flatMap(([, list]) => list.split(",").map((name) => name.trim())));
  const missing = names.filter((name) => !known.has(name)).join(", ");
  if (!missing) return [];
  if (lists.length === 0) return { from: 0, insert: `import { ${missing} } from "martlet";\n` };
  const [{ index, 1: list }] = lists;
  const gap = /^\s*/.exec(list)?.[0] ?? "";
  return { from: index + "import {".length, insert: `${gap}${missing},` };
}

/** Whether a call, or the one that starts its chain, is spelled as a view is: `Text(…)`. */
function isView(state: EditorState, node: SyntaxNode): boolean {
  return node.name === "CallExpression" && /^[A-Z]\w*\(/.test(state.sliceDoc(node.from, node.to));
}

/** The innermost view at a position, with all of its modifiers. */
function viewAt(state: EditorState, top: SyntaxNode, position: number): SyntaxNode | undefined {
  // From the margin, or from after a line's comma, it is that line's view which is meant.
  const line = state.doc.lineAt(position);
  const [start, end] = [line.from + line.text.search(/\S|$/), line.from + line.text.search(/[,;]?\s*$/)];
  let node: SyntaxNode | null = position <= start ? top.resolve(start, 1) : top.resolve(Math.min(position, end), -1);
  while (node && !isView(state, node)) node = node.parent;
  while (node?.parent?.from === node?.from && node?.parent && /^(Member|Call)Expression$/.test(node.parent.name)) {
    node = node.parent;
  }
  return node ?? undefined;
}

/** The last view that is not part of another, which is most often the file's main one. */
function lastView(state: EditorState, node: SyntaxNode): SyntaxNode | undefined {
  if (isView(state, node)) return node;
  for (let child = node.lastChild; child; child = child.prevSibling) {
    const found = lastView(state, child);
    if (found) return found;
  }
  return undefined;
}

function firstCall(chain: SyntaxNode): SyntaxNode {
  let call = chain;
  while (call.firstChild && call.firstChild.name !== "VariableName") call = call.firstChild;
  return call;
}

function after(state: EditorState, sibling: SyntaxNode, code: string): Placement {
  const indentation = /^\s*/.exec(state.doc.lineAt(sibling.from).text)?.[0] ?? "";
  return { from: sibling.to, insert: `,\n${indentation}${code}` };
}

/** Puts a view after another. Where that one stands alone, the new one goes inside it, or both go in a stack. */
function beside(state: EditorState, view: SyntaxNode, code: string): Placement {
  const call = view.parent?.name === "ArgList" ? view.parent.parent : undefined;
  if (call && isView(state, call)) return after(state, view, code);
  const text = state.sliceDoc(view.from, view.to);
  const list = CONTAINER.test(text) ? firstCall(view).lastChild : undefined;
  if (!list) return { from: view.from, to: view.to, insert: `VStack(${text}, ${code})`, uses: ["VStack"] };
  const last = list.lastChild?.prevSibling;
  const child = last?.name === "," ? last.prevSibling : last;
  return child && child.name !== "(" ? after(state, child, code) : { from: list.from + 1, insert: code };
}

function placement(state: EditorState, code: string): Placement {
  const { from, to, empty } = state.selection.main;
  const top = (ensureSyntaxTree(state, state.doc.length, 1000) ?? syntaxTree(state)).topNode;
  const around = viewAt(state, top, to);
  const view = around ?? lastView(state, top);
  if (code.startsWith(".")) return { from: view?.to ?? to, insert: code };
  const line = state.doc.lineAt(from);
  if (around && empty && line.text.trim() === "") {
    const indentation = indentString(state, getIndentation(state, line.from) ?? 0);
    return { from: line.from, to: line.to, insert: `${indentation}${code},` };
  }
  const isAwaited = /(=>?|&&|\breturn)\s*$/.test(state.sliceDoc(line.from, from)) && !state.wordAt(to);
  return !view || !empty || isAwaited ? { from, to, insert: code } : beside(state, view, code);
}

/** Adds a modifier to the view at the cursor, or a view after it, and imports what that needs. */
export function inserting(state: EditorState, snippet: Snippet): TransactionSpec {
  const { uses = [], ...change } = placement(state, snippet.code);
  const changes = state.changes([importing(state, [...new Set([...importsOf(snippet), ...uses])]), change]);
  return { changes, selection: { anchor: changes.mapPos(change.to ?? change.from, 1) }, scrollIntoView: true };
}
