import {
  Cell,
  Deferred,
  extendView,
  membersOf,
  PreferenceNode,
  PreferenceReaderNode,
  splitOptions,
  UnitPoint,
  View,
  wrap,
  WrapperBox,
  type Alignment,
  type Box,
  type Content,
  type Point,
  type PreferenceKey,
  type Rect,
  type ViewNode,
} from "martlet/core";
import { withBackground, withOverlay } from "../layout/secondary.js";
import { Anchor } from "./geometry-proxy.js";

/** One anchor for each box and source, so that an unchanged preference stays equal. */
const anchors = new WeakMap<Box, Map<string, Anchor<unknown>>>();

function anchorOf(node: ViewNode, source: "bounds" | UnitPoint): Anchor<unknown> | undefined {
  const box = membersOf(node).at(0);
  if (!box) return undefined;
  const known = anchors.get(box) ?? new Map<string, Anchor<unknown>>();
  anchors.set(box, known);
  const name = JSON.stringify(source);
  const pick = (frame: Rect): Rect | Point => {
    if (source === "bounds") return frame;
    const { x, y } = UnitPoint(source);
    return { x: frame.x + x * frame.width, y: frame.y + y * frame.height };
  };
  if (!known.has(name)) known.set(name, new Anchor(box, pick));
  return known.get(name);
}

type Decorate = typeof withOverlay;

interface DecorationProps<T> {
  readonly key: PreferenceKey<T>;
  readonly decorate: Decorate;
  readonly alignment: Alignment | undefined;
  readonly build: (value: T) => Content;
}

class PreferenceDecorationNode<T> extends PreferenceReaderNode<T, DecorationProps<T>> {
  private readonly value = new Cell<{ current: T } | undefined>("preference", undefined);

  protected override get content(): Content {
    const { decorate, alignment, build } = this.props;
    const decoration = Deferred(() => {
      const value = this.value.get();
      return value && build(value.current);
    });
    return decorate(this.view.content as View, [decoration], alignment);
  }

  protected override preferenceChanged(current: T): void {
    this.value.set({ current });
  }
}

type DecorationArguments<T> =
  [content: (value: T) => Content] | [options: { readonly alignment?: Alignment }, content: (value: T) => Content];

function decorated<T>(view: View, key: PreferenceKey<T>, args: DecorationArguments<T>, decorate: Decorate): View {
  const [{ alignment }, [build]] = splitOptions<{ alignment: Alignment }, (value: T) => Content>(args);
  return new View(PreferenceDecorationNode, { key, decorate, alignment, build }, view);
}

declare module "martlet/core" {
  interface View {
    /** Sets a preference from the view's frame, which a view above reads with `proxy.at(anchor)`. */
    anchorPreference<T>(
      options: { key: PreferenceKey<T>; value: "bounds" },
      transform: (anchor: Anchor<Rect>) => T,
    ): View;
    /** Sets a preference from a point of the view's frame. */
    anchorPreference<T>(
      options: { key: PreferenceKey<T>; value: UnitPoint },
      transform: (anchor: Anchor<Point>) => T,
    ): View;
    /** The same two, with the transform labelled. */
    anchorPreference<T>(options: {
      key: PreferenceKey<T>;
      value: "bounds";
      transform: (anchor: Anchor<Rect>) => T;
    }): View;
    anchorPreference<T>(options: {
      key: PreferenceKey<T>;
      value: UnitPoint;
      transform: (anchor: Anchor<Point>) => T;
    }): View;
    /** Puts views in front of this one, built from a preference that the views inside it set. */
    overlayPreferenceValue<T>(key: PreferenceKey<T>, ...content: DecorationArguments<T>): View;
    /** Puts views behind this one, built from a preference that the views inside it set. */
    backgroundPreferenceValue<T>(key: PreferenceKey<T>, ...content: DecorationArguments<T>): View;
  }
}

extendView({
  anchorPreference<T>(
    options: { key: PreferenceKey<T>; value: "bounds" | UnitPoint; transform?: (anchor: never) => T },
    transform = options.transform!,
  ): View {
    const { key, value: source } = options;
    const value = (inner: () => T, node: ViewNode): T => {
      const anchor = anchorOf(node, source);
      return anchor ? transform(anchor as never) : inner();
    };
    // The wrapper outlives changes to what is inside it, so the anchor does too.
    return new View(PreferenceNode, { key, value }, wrap(this, WrapperBox, undefined));
  },
  overlayPreferenceValue<T>(key: PreferenceKey<T>, ...content: DecorationArguments<T>): View {
    return decorated(this, key, content, withOverlay);
  },
  backgroundPreferenceValue<T>(key: PreferenceKey<T>, ...content: DecorationArguments<T>): View {
    return decorated(this, key, content, withBackground);
  },
});
