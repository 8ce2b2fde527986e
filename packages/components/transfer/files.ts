import { extendView, isBinding, MartletError, describeValue, TransparentNode, View, Watcher } from "martlet/core";
import type { Binding } from "martlet/core";
import { download } from "../common/elements.js";
import { conforms, patternsOf, type UTType } from "./content-type.js";

/** How picking or saving went. `get()` returns the value or throws the error. */
export type FileResult<Value> = { get(): Value } & (
  { readonly kind: "success"; readonly value: Value } | { readonly kind: "failure"; readonly error: Error }
);

/** Something that can write itself to a file. */
export interface FileDocument {
  /** The file's contents. */
  fileWrapper(configuration: { contentType: UTType | undefined }): BlobPart | Promise<BlobPart>;
}

/** The options of `fileImporter`. */
export interface FileImporterOptions {
  readonly isPresented: Binding<boolean>;
  readonly allowedContentTypes: readonly UTType[];
  readonly onCancellation?: () => unknown;
}

/** The options of `fileExporter`. Give either `document` or `item`. */
export interface FileExporterOptions {
  readonly isPresented: Binding<boolean>;
  readonly document?: FileDocument | BlobPart | null;
  readonly item?: BlobPart | null;
  readonly contentType?: UTType;
  /** The type's extension is added if the name lacks it. */
  readonly defaultFilename?: string;
}

type Completion<Value> = (result: FileResult<Value>) => unknown;

function success<Value>(value: Value): FileResult<Value> {
  return { kind: "success", value, get: () => value };
}

function failure(cause: unknown): FileResult<never> {
  const error = cause instanceof Error ? cause : new Error(describeValue(cause));
  return {
    kind: "failure",
    error,
    get() {
      throw error;
    },
  };
}

interface PanelProps<Value> {
  readonly isPresented: Binding<boolean>;
  readonly onCompletion?: Completion<Value>;
}

/** Opens one of the browser's own panels each time a binding turns true. */
abstract class PanelNode<Value, Props extends PanelProps<Value>> extends TransparentNode<Props> {
  private readonly watcher = new Watcher(this);
  private isOpen = false;

  protected abstract open(): unknown;

  override update(): void {
    super.update();
    const isPresented = this.watcher.run(() => this.props.isPresented.wrappedValue);
    // The frame is a microtask of the click, so the browser still counts this as the user's doing.
    if (isPresented && !this.isOpen && typeof document !== "undefined") {
      this.host.addEffect("change", () => this.run(() => this.open()));
    }
    this.isOpen = isPresented;
  }

  protected close(result?: FileResult<Value>): void {
    if (this.isDisposed) return;
    // Cleared now, in case the completion presents it again before the next frame.
    this.isOpen = false;
    this.props.isPresented.wrappedValue = false;
    if (result) this.run(this.props.onCompletion, result);
  }

  override dispose(): void {
    super.dispose();
    this.watcher.stop();
  }
}

type ImporterProps = FileImporterOptions & PanelProps<File | File[]> & { allowsMultipleSelection?: boolean };

class ImporterNode extends PanelNode<File | File[], ImporterProps> {
  /** Held here because Safari collects a detached input while its picker is open. */
  private input: HTMLInputElement | undefined;

  protected override open(): void {
    const input = (this.input = document.createElement("input"));
    const patterns = patternsOf(this.props.allowedContentTypes);
    input.type = "file";
    input.multiple = this.props.allowsMultipleSelection === true;
    if (!patterns.includes("*/*")) input.accept = patterns.join(",");
    input.onchange = () => this.picked([...(this.input?.files ?? [])]);
    input.oncancel = () => this.picked([]);
    try {
      input.showPicker();
    } catch (cause) {
      const message = "The browser refused to open its file picker. Set isPresented from a tap or a key press.";
      this.close(failure(new MartletError("picker-refused", message, { path: this.path, cause })));
    }
  }

  private picked(files: File[]): void {
    const { allowedContentTypes, allowsMultipleSelection, onCancellation } = this.props;
    this.input = undefined;
    // Pickers treat `accept` as a hint that people can override.
    const misfit = files.find((file) => !conforms(file, allowedContentTypes));
    if (misfit) {
      const message = `"${misfit.name}" is not one of the allowed types: ${allowedContentTypes.join(", ")}.`;
      this.close(failure(new MartletError("wrong-file-type", message)));
    } else if (files.length > 0) {
      this.close(success(allowsMultipleSelection === undefined ? files[0] : files));
    } else {
      this.close();
      if (!this.isDisposed) this.run(onCancellation);
    }
  }
}

class ExporterNode extends PanelNode<File, FileExporterOptions & PanelProps<File>> {
  protected override async open(): Promise<void> {
    let result: FileResult<File>;
    try {
      const file = await this.makeFile();
      download(file);
      result = success(file);
    } catch (cause) {
      result = failure(cause);
    }
    this.close(result);
  }

  private async makeFile(): Promise<File> {
    const { contentType, defaultFilename } = this.props;
    const source = this.props.document ?? this.props.item;
    const isDocument = typeof source === "object" && source !== null && "fileWrapper" in source;
    const contents = isDocument ? await source.fileWrapper({ contentType }) : source;
    const isBytes = contents instanceof Blob || contents instanceof ArrayBuffer || ArrayBuffer.isView(contents);
    if (!isBytes && typeof contents !== "string") {
      const remedy = "Pass a string, a Blob, bytes, or a FileDocument that returns one of them.";
      throw new MartletError("nothing-to-export", `fileExporter cannot write ${describeValue(contents)}. ${remedy}`);
    }
    const patterns = contentType ? patternsOf([contentType]) : [];
    const extensions = patterns.filter((pattern) => pattern.startsWith("."));
    const type = patterns.find((pattern) => /^[^.*]+\/[^*]+$/.test(pattern)) ?? (contents as Partial<Blob>).type;
    const name = defaultFilename || (contents as Partial<File>).name || "Untitled";
    const isComplete = extensions.length === 0 || extensions.some((ending) => name.toLowerCase().endsWith(ending));
    return new File([contents as BlobPart], isComplete ? name : name + extensions[0], { type });
  }
}

function checkPresented(modifier: string, isPresented: unknown): void {
  if (isBinding(isPresented)) return;
  const message = `${modifier} needs a binding as isPresented, but got ${describeValue(isPresented)}. Pass $(this).name.`;
  throw new MartletError("not-a-binding", message);
}

declare module "martlet/core" {
  interface View {
    /** Opens the file picker when `isPresented` turns true, and hands over the chosen files. */
    fileImporter(
      options: FileImporterOptions & { allowsMultipleSelection: boolean; onCompletion?: Completion<File[]> },
      onCompletion?: Completion<File[]>,
    ): View;
    /** Opens the file picker when `isPresented` turns true, and hands over the chosen file. */
    fileImporter(
      options: FileImporterOptions & { onCompletion?: Completion<File> },
      onCompletion?: Completion<File>,
    ): View;
    /** Saves a file as a download when `isPresented` turns true. */
    fileExporter(
      options: FileExporterOptions & { onCompletion?: Completion<File> },
      onCompletion?: Completion<File>,
    ): View;
  }
}

extendView({
  fileImporter(options: FileImporterOptions, onCompletion?: Completion<never>): View {
    checkPresented("fileImporter", options.isPresented);
    patternsOf(options.allowedContentTypes);
    return new View(ImporterNode, { onCompletion, ...options }, this);
  },
  fileExporter(options: FileExporterOptions, onCompletion?: Completion<File>): View {
    checkPresented("fileExporter", options.isPresented);
    return new View(ExporterNode, { onCompletion, ...options }, this);
  },
});
