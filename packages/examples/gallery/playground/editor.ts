import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics, type Diagnostic } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { EditorView, highlightActiveLine, keymap, lineNumbers } from "@codemirror/view";
import { highlighters } from "../highlight.js";
import { fileName, type SourceFile } from "../source-file.js";
import { inserting } from "./insertion.js";
import type { Place, Problem } from "./problem.js";
import type { Snippet } from "./snippets.js";

const theme = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { font: "var(--code-font)" },
  ".cm-content": { padding: "12px 0", caretColor: "currentColor" },
  ".cm-gutters": { border: "none", background: "none", color: "var(--code-faint)", paddingLeft: "8px" },
  ".cm-activeLine": { background: "#7878801a" },
  ".cm-line:has(.cm-lintRange-error, .cm-lintPoint-error)": { background: "#ff383c26" },
  ".cm-tooltip": { background: "light-dark(#fff, #2c2c2e)", font: "var(--code-font)" },
});

function offsetOf({ doc }: EditorState, place: Place): number {
  const line = doc.line(Math.min(place.line, doc.lines));
  return Math.min(line.from + place.column, line.to);
}

/** CodeMirror over several files, each with its own cursor and undo history. */
export class Editor {
  readonly element = document.createElement("div");
  readonly #states = new Map<string, EditorState>();
  readonly #view: EditorView;
  #path: string;
  #problems: readonly Problem[] = [];

  constructor(files: readonly SourceFile[], changed: () => void) {
    for (const { path, text } of files) {
      const extensions = [
        [theme, lineNumbers(), highlightActiveLine(), EditorView.lineWrapping, history()],
        [javascript({ typescript: true }), indentOnInput(), bracketMatching(), closeBrackets()],
        highlighters.map((highlighter) => syntaxHighlighting(highlighter)),
        keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, indentWithTab]),
        EditorView.contentAttributes.of({
          "aria-label": `Code of ${fileName(path)}`,
          "aria-description": "Tab indents. Press Escape and then Tab to leave.",
        }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && changed()),
      ];
      this.#states.set(path, EditorState.create({ doc: text, extensions }));
    }
    this.#path = files[0].path;
    this.element.dir = "ltr";
    this.#view = new EditorView({ state: this.#states.get(this.#path), parent: this.element, root: document });
  }

  get files(): SourceFile[] {
    this.#states.set(this.#path, this.#view.state);
    return [...this.#states].map(([path, state]) => ({ path, text: state.doc.toString() }));
  }

  open(path: string): void {
    const state = this.#states.get(path);
    if (!state || path === this.#path) return;
    this.#states.set(this.#path, this.#view.state);
    this.#path = path;
    this.#view.setState(state);
    this.mark(this.#problems);
  }

  /** Underlines the problems that are in the open file, and remembers the rest. */
  mark(problems: readonly Problem[]): void {
    this.#problems = problems;
    const { state } = this.#view;
    const diagnostics = problems.flatMap(({ place, severity, message }): Diagnostic[] => {
      if (place?.path !== this.#path) return [];
      const from = offsetOf(state, place);
      return [{ from, to: state.wordAt(from)?.to ?? Math.min(from + 1, state.doc.lineAt(from).to), severity, message }];
    });
    this.#view.dispatch(setDiagnostics(state, diagnostics));
  }

  /** Puts the cursor at a place in the open file. */
  moveTo(place: Place): void {
    this.#view.dispatch({ selection: { anchor: offsetOf(this.#view.state, place) }, scrollIntoView: true });
  }

  insert(snippet: Snippet): void {
    this.#view.dispatch(inserting(this.#view.state, snippet));
  }

  focus(): void {
    this.#view.focus();
  }

  destroy(): void {
    this.#view.destroy();
  }
}
