import {
  Deferred,
  Group,
  MartletError,
  ScopeNode,
  View,
  type Transaction,
  type Content,
  type LaterContent,
} from "martlet/core";
import { Color } from "../paint/color.js";
import { ZStack } from "../stacks/stacks.js";
import { Bitmap } from "./bitmap.js";
import { Image } from "./image.js";

/** How far an `AsyncImage` has got. Test `image` and `error`, or switch on `kind`. */
export type AsyncImagePhase =
  | { readonly kind: "empty"; readonly image?: undefined; readonly error?: undefined }
  | { readonly kind: "success"; readonly image: Image; readonly error?: undefined }
  | { readonly kind: "failure"; readonly image?: undefined; readonly error: Error };

/** What to load. */
export interface AsyncImageOptions {
  /** Without one, the phase stays empty. */
  url: string | URL | undefined | null;
  /** Pixels to a point. */
  scale?: number;
  /** What each change of phase is made under, such as `Transaction({ animation: "easeIn" })`. */
  transaction?: Transaction;
}

interface AsyncImageProps extends AsyncImageOptions {
  readonly content: (phase: AsyncImagePhase) => Content;
}

class AsyncImageNode extends ScopeNode<AsyncImageProps> {
  private bitmap: Bitmap | undefined = undefined;

  override get name(): string {
    return "AsyncImage";
  }

  override update(previous?: View): void {
    if (previous?.props === this.props) return this.passEnvironment();
    const url = this.props.url == null ? undefined : String(this.props.url);
    const old = this.bitmap;
    if (url !== old?.url) {
      this.bitmap = url === undefined ? undefined : Bitmap.retain(url);
      old?.release();
    }
    this.refresh();
  }

  override evaluate(): Content {
    const { content, transaction } = this.props;
    const phase = this.phase();
    if (!transaction) return content(phase);
    const { animation, disablesAnimations } = transaction;
    return Group(content(phase)).transaction({ value: phase.kind }, (own) => {
      Object.assign(own, { animation, disablesAnimations });
    });
  }

  private phase(): AsyncImagePhase {
    const { bitmap } = this;
    const outcome = bitmap?.outcome.get();
    if (!bitmap || !outcome) return { kind: "empty" };
    if (outcome instanceof MartletError) return { kind: "failure", error: outcome };
    // A remote file's name rarely describes it.
    return { kind: "success", image: Image({ decorative: bitmap.url, scale: this.props.scale ?? 1 }) };
  }

  override dispose(): void {
    super.dispose();
    this.bitmap?.release();
  }
}

/**
 * Loads a picture, and shows a placeholder until it arrives or if it fails.
 *
 * ```ts
 * AsyncImage({ url, placeholder: ProgressView() }, (image) => image.resizable().scaledToFit())
 * ```
 */
export function AsyncImage(
  options: AsyncImageOptions & { placeholder: LaterContent },
  content: (image: Image) => Content,
): View;
/** The same, with both builders labelled. */
export function AsyncImage(
  options: AsyncImageOptions & { content: (image: Image) => Content; placeholder: LaterContent },
): View;
/** Loads a picture, and shows what `content` makes of each phase. Without it, grey and then the picture at its size. */
export function AsyncImage(
  options: AsyncImageOptions & { content?: (phase: AsyncImagePhase) => Content; placeholder?: undefined },
  content?: (phase: AsyncImagePhase) => Content,
): View;
export function AsyncImage(
  options: AsyncImageOptions & { content?: (argument: never) => Content; placeholder?: LaterContent },
  trailing?: (argument: never) => Content,
): View {
  const build = (trailing ?? options.content) as ((argument: Image | AsyncImagePhase) => Content) | undefined;
  const hasPlaceholder = "placeholder" in options;
  const content = (phase: AsyncImagePhase): Content => {
    if (build && !hasPlaceholder) return build(phase);
    const placeholder = !phase.image && (hasPlaceholder ? Deferred(options.placeholder) : Color("secondarySystemFill"));
    // Two slots, as the branches of an `if` have, so that each can have its transition.
    return [phase.image && (build ? build(phase.image) : phase.image), placeholder];
  };
  // The stack makes it one view in every phase, so that a frame round it stays while it shows nothing.
  return ZStack(new View(AsyncImageNode, { ...options, content }));
}
