import type { Preview } from "../../components/previews/preview.js";
import { previewing, type mount, type MountedView } from "../../core/index.js";
import { isObserved } from "../../core/state/observe.js";
import { existingFields } from "../../core/state/model-fields.js";
import { isObject } from "../../core/state/plain-data.js";
import { declarePreview, declareProvider, declared, unfinished, type DeclaredPreview } from "../canvas/registry.js";
import { listenForShortcut } from "../inspector/shortcut.js";
import { noteSite } from "../inspector/sites.js";
import type { SourcePlace } from "../source.js";
import { followClass } from "./classes.js";
import { mountOrReplace } from "./mounts.js";
import { scheduleSwap, stableView, type InitialValues } from "./views.js";

type SiteRow = readonly [line: number, column: number, name: string, modifiers: readonly string[]];

const loadedFiles = new Set<string>();
const models = new Map<string, unknown>();

/** One version of one of the project's modules. The Vite plugin adds the calls to it. */
export class HotModule {
  private readonly isEdited: boolean;
  private isLoading = true;
  private readonly counts = new Map<string, number>();
  private readonly previews: DeclaredPreview[] = [];

  constructor(
    private readonly file: string,
    private readonly absolutePath: string,
    private readonly sites: readonly SiteRow[],
  ) {
    this.isEdited = loadedFiles.has(file);
    loadedFiles.add(file);
    unfinished.add(file);
    listenForShortcut();
  }

  /** Marks the end of the module's top level. */
  loaded(): void {
    this.isLoading = false;
    unfinished.delete(this.file);
    declared.set(this.file, this.previews);
    if (this.isEdited) scheduleSwap();
  }

  /** The first version of a view or a modifier, which takes on the code of this one. */
  view<T>(name: string, initialValues: InitialValues, made: T): T {
    return stableView(this.keyFor(`view ${name}`), name, initialValues, made);
  }

  /** Keeps the instances of a class's earlier versions working. */
  type(name: string, shape: string, methods: readonly string[], type: abstract new () => object): void {
    followClass(this.keyFor(`class ${name}`), type, shape, methods);
  }

  /** A model that the top level makes. It is made once, for as long as the expression stays the same. */
  keep(expression: string, make: () => unknown): unknown {
    const key = this.keyFor(`model ${expression}`);
    const value = models.get(key) ?? make();
    if (isObject(value) && (isObserved(value) || existingFields(value))) models.set(key, value);
    return value;
  }

  /** `mount`, as this version should call it. */
  mount(original: typeof mount): typeof mount {
    return (content, element, options): MountedView => {
      // A preview may import the app's entry, which must not put the whole app into the frame.
      if (previewing.values && this.isLoading) return { unmount() {} };
      const owner = { file: this.file, version: this, isReloading: this.isEdited && this.isLoading };
      return mountOrReplace(owner, content, element, () => original(content, element, options));
    };
  }

  /** `defineElement`, as this version should call it: a tag can be defined only once. */
  defineElement(original: (tag: string, ...rest: unknown[]) => unknown): typeof original {
    return (tag, ...rest) => (this.isEdited && customElements.get(tag)) || original(tag, ...rest);
  }

  /** Lists a preview. */
  preview(line: number, initialValues: InitialValues, preview: Preview): Preview {
    if (previewing.values) declarePreview(this.previews, this.placeAt(line), preview, initialValues);
    return preview;
  }

  /** Lists the previews of a `PreviewProvider`. */
  provider(line: number, provider: Parameters<typeof declareProvider>[2]): void {
    if (previewing.values) declareProvider(this.previews, this.placeAt(line), provider);
  }

  /** Remembers where a view was described, for the inspector. */
  at<T>(site: number, value: T): T {
    noteSite(value, () => {
      const [line, column, name, modifiers] = this.sites[site];
      return { name, modifiers, place: this.placeAt(line, column) };
    });
    return value;
  }

  private placeAt(line: number, column = 1): SourcePlace {
    return { file: this.file, absolutePath: this.absolutePath, line, column };
  }

  private keyFor(name: string): string {
    const count = (this.counts.get(name) ?? 0) + 1;
    this.counts.set(name, count);
    return `${this.file} ${name} ${count}`;
  }
}
