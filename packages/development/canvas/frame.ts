import { asColumn, Box, mount, pages, previewing, View, type Placer, type Size } from "../../core/index.js";
import { addStyles } from "../dom.js";
import { Picker } from "../inspector/picker.js";
import { isShortcut } from "../inspector/shortcut.js";
import { swapListeners } from "../swap/views.js";
import { isolateStorage } from "./memory-storage.js";
import type { ListPort, PreviewPort, Stage } from "./port.js";
import { declared, unfinished } from "./registry.js";

/** Imports each module that has previews, by its path from the root. */
export type Loaders = Readonly<Record<string, () => Promise<unknown>>>;

/** The part of `import.meta.hot` that tells of edits. */
export interface UpdateEvents {
  on(event: "vite:beforeUpdate" | "vite:afterUpdate", listener: () => void): void;
}

const failures = new Map<string, string>();
let stageBox: StageBox | undefined;

/** Loads what a frame needs, and shows its preview or lists them all. */
export async function showInFrame(
  port: PreviewPort | ListPort,
  loaders: Loaders,
  updates: UpdateEvents | undefined,
): Promise<void> {
  if (!previewing.values) {
    previewing.values = {};
    isolateStorage();
    // The page around the frames shows Vite's overlay once.
    addStyles(document, "vite-error-overlay{display:none}");
  }
  const files = "listed" in port ? Object.keys(loaders) : [port.preview.place.file];
  const present = (): void => {
    if ("preview" in port) return show(port);
    port.listed(
      files.map((file) => ({
        file,
        error: failures.get(file) ?? (unfinished.has(file) ? "It threw an error, which the console shows." : undefined),
        previews: (declared.get(file) ?? []).map(({ listing }) => listing),
      })),
    );
  };
  await Promise.all(
    files.map((file) => loaders[file]?.().catch((error: unknown) => failures.set(file, String(error)))),
  );
  // A browser never tries a failed module again, so the edit after a failure needs a new document.
  updates?.on("vite:beforeUpdate", () => failures.size > 0 && location.reload());
  // Until that arrives, this one would list the mended previews beside the old failure.
  updates?.on("vite:afterUpdate", () => failures.size === 0 && present());
  present();
}

function show(port: PreviewPort): void {
  const { id, place } = port.preview;
  const failure = failures.get(place.file);
  const found = declared.get(place.file)?.find(({ listing }) => listing.id === id);
  if (failure) port.showError(failure);
  if (stageBox || !found) return;
  const sheet = addStyles(document, "");
  const setStage = ({ values, screen }: Stage): void => {
    previewing.values = values;
    const [top, sides, bottom] = screen.insets;
    sheet.replaceSync(`:root{color-scheme:${values.colorScheme}}
ml-root[data-viewport]{padding:${top}px ${sides}px ${bottom}px!important}`);
    Object.assign(document.documentElement, {
      lang: values.locale,
      dir: values.layoutDirection === "rightToLeft" ? "rtl" : "ltr",
    });
    stageBox?.invalidate();
    for (const page of pages) page.refresh();
  };
  setStage(port.stage);
  swapListeners.add(() => port.showError(undefined));
  addEventListener("keydown", (event) => isShortcut(event) && port.toggleInspector(), true);
  mount(new View(StageBox, { port: () => port }, asColumn(found.make())), document.body, {
    onError(error) {
      port.showError(error.message);
      reportError(error);
    },
  });
  port.connect({ setStage, inspect: (owner) => new Picker(owner) });
}

/** Passes the frame's size on, or else offers a whole screen and has the frame take the size of the answer. */
class StageBox extends Box<{ port(): PreviewPort }> {
  protected override build(): void {
    stageBox = this;
    super.build();
  }

  private offer(width: number | undefined, height: number | undefined): [number | undefined, number | undefined] {
    const { fitsContent, screen } = this.props.port().stage;
    return fitsContent ? [screen.width, screen.height] : [width, height];
  }

  protected override measure(width: number | undefined, height: number | undefined): Size {
    return this.children[0].sizeThatFits(...this.offer(width, height));
  }

  protected override arrange(size: Size, width: number | undefined, height: number | undefined, place: Placer): void {
    place(this.children[0], 0, 0, size, ...this.offer(width, height));
    this.props.port().answered(size);
  }
}
