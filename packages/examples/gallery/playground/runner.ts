import { assets, frameURL } from "virtual:playground-sandbox";
import type { Program } from "./compiler.js";
import type { Problem } from "./problem.js";
import type { Launch } from "./protocol.js";

const LONGEST_MESSAGE = 2000;

/** What a runner tells of the newest program. */
export interface RunListener {
  started(): void;
  found(problem: Problem): void;
}

/** Takes the names that bundling gave to imports out of a message. */
function asWritten(message: string): string {
  return message.replace(/\(0 ?, import_\w+\.([\w$]+)\)/g, "$1").replace(/\bimport_\w+\./g, "");
}

/**
 * Runs each program in a new frame that has no origin, and so cannot reach this page, its storage or its cookies.
 * The frame before it shows until the new one has drawn.
 */
export class Runner {
  readonly element = Object.assign(document.createElement("div"), { className: "sandboxes" });
  #shown: HTMLIFrameElement | undefined;
  #newest: { frame: HTMLIFrameElement; life: AbortController } | undefined;

  run(runtime: string, program: Program, listener: RunListener): void {
    this.stopListening();
    const frame = Object.assign(document.createElement("iframe"), { title: "Result", src: frameURL, inert: true });
    frame.sandbox.add("allow-scripts", "allow-forms");
    const life = new AbortController();
    this.#newest = { frame, life };

    const receive = ({ source, data }: MessageEvent<Record<string, unknown> | undefined>): void => {
      if (source !== frame.contentWindow) return;
      const { kind, message, stack, didDraw } = data ?? {};
      if (kind === "ready") {
        frame.contentWindow?.postMessage({ runtime, program: program.code, assets } satisfies Launch, "*");
      } else if (kind === "started") {
        if (didDraw) this.#show(frame);
        listener.started();
      } else if ((kind === "error" || kind === "warning") && typeof message === "string" && typeof stack === "string") {
        const text = asWritten(message.slice(0, LONGEST_MESSAGE));
        listener.found({ severity: kind, message: text, place: program.placeOf(stack, text) });
      }
    };
    addEventListener("message", receive, { signal: life.signal });
    this.element.append(frame);
  }

  /** Hears no more of the newest program, and drops it unless it is showing. */
  stopListening(): void {
    this.#newest?.life.abort();
    if (this.#newest?.frame !== this.#shown) this.#newest?.frame.remove();
    this.#newest = undefined;
  }

  #show(frame: HTMLIFrameElement): void {
    if (this.#shown !== frame) this.#shown?.remove();
    this.#shown = frame;
    frame.inert = false;
  }
}
