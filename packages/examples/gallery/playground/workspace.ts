import { Observable, ObservationIgnored } from "martlet";
import type { SourceFile } from "../source-file.js";
import { Editor } from "./editor.js";
import type { Place, Problem } from "./problem.js";
import { Runner } from "./runner.js";
import { encodeFiles } from "./share.js";
import type { Toolchain } from "./toolchain.js";

/** How long typing must pause, in milliseconds, before the program runs again. */
const PAUSE = 400;
const MOST_PROBLEMS = 20;

/** The files being edited, and what became of running them. */
@Observable
export class Workspace {
  /** The file in the editor. */
  path: string;
  problems: readonly Problem[] = [];
  status: "loading" | "building" | "done" = "loading";
  @ObservationIgnored readonly paths: readonly string[];
  @ObservationIgnored readonly editor: Editor;
  @ObservationIgnored readonly runner = new Runner();
  #toolchain: Promise<Toolchain> | undefined;
  #pause: ReturnType<typeof setTimeout> | undefined;
  /** Counts edits and runs, so that work which one has overtaken is dropped. */
  #revision = 0;

  constructor(files: readonly SourceFile[]) {
    this.path = files[0].path;
    this.paths = files.map(({ path }) => path);
    this.editor = new Editor(files, () => this.#edited());
  }

  open(path: string): void {
    this.path = path;
    this.editor.open(path);
  }

  reveal(place: Place): void {
    this.open(place.path);
    this.editor.moveTo(place);
  }

  /** Compiles the files and runs them afresh. If they do not compile, the last program that did goes on. */
  async run(): Promise<void> {
    const revision = ++this.#revision;
    try {
      const toolchain = await (this.#toolchain ??= import("./toolchain.js").then((module) => module.loadToolchain()));
      if (revision !== this.#revision) return;
      this.status = "building";
      const { program, problems } = await toolchain.compile(this.editor.files);
      if (revision !== this.#revision) return;
      this.#setProblems(problems);
      if (!program) this.status = "done";
      else {
        const started = (): void => void (this.status = "done");
        this.runner.run(toolchain.runtime, program, { started, found: (problem) => this.#add(problem) });
      }
    } catch (error) {
      this.status = "done";
      this.#setProblems([
        { severity: "error", message: `The compiler failed: ${String(error)}. Reload to try again.` },
      ]);
    }
  }

  /** Writes the files into the page's address, which a reload or another browser opens as they are. */
  async saveToAddress(): Promise<string> {
    const revision = this.#revision;
    const address = new URL(await encodeFiles(this.editor.files), location.href).href;
    if (revision === this.#revision) history.replaceState(history.state, "", address);
    return address;
  }

  #edited(): void {
    this.#revision++;
    this.runner.stopListening();
    if (this.status === "done") this.status = "building";
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => void Promise.all([this.run(), this.saveToAddress()]), PAUSE);
  }

  #add(problem: Problem): void {
    const isKnown = this.problems.some(
      ({ message, place }) => message === problem.message && place?.line === problem.place?.line,
    );
    if (!isKnown && this.problems.length < MOST_PROBLEMS) this.#setProblems([...this.problems, problem]);
  }

  #setProblems(problems: readonly Problem[]): void {
    this.problems = problems.slice(0, MOST_PROBLEMS);
    this.editor.mark(this.problems);
  }

  [Symbol.dispose](): void {
    this.#revision++;
    clearTimeout(this.#pause);
    this.runner.stopListening();
    this.editor.destroy();
  }
}
