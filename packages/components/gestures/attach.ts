import { attachGesture, caseOf, checkGesture, extendView, GestureNeeds } from "martlet/core";
import { LongPressGesture, SpatialTapGesture, systemKeys, TapGesture, wrap } from "martlet/core";
import type { Converter, Gesture, GestureAttachment, GestureOwner, GesturePriority, GestureSpace } from "martlet/core";
import type { LongPressOptions, Point, Surface, View } from "martlet/core";
import { SemanticBox } from "../accessibility/semantic-box.js";
import type { Semantics } from "../accessibility/semantics.js";
import { converterTo } from "./spaces.js";

const MASKS = {
  all: { own: true, subviews: true },
  gesture: { own: true, subviews: false },
  subviews: { own: false, subviews: true },
  none: { own: false, subviews: false },
};

/** Which gestures are on: `"all"`, only the added `"gesture"`, only those of `"subviews"`, or `"none"`. */
export type GestureMask = keyof typeof MASKS;

interface AttachOptions {
  readonly including?: GestureMask;
  /** False turns off the added gesture, and leaves the others on. */
  readonly isEnabled?: boolean;
}

interface Attached {
  readonly gesture: Gesture | undefined;
  readonly priority: GesturePriority;
  readonly excludesSubviews: boolean;
}

const TAPPABLE: Semantics = { activates: true };
const SILENT: Semantics = {};

class GestureBox extends SemanticBox<Attached> implements GestureOwner {
  private attachment: GestureAttachment | undefined = undefined;

  get gesture(): Gesture | undefined {
    return this.isActive && this.environment.get(systemKeys.isEnabled) ? this.props.gesture : undefined;
  }

  get gesturePriority(): GesturePriority {
    return this.props.priority;
  }

  get excludesSubviews(): boolean {
    return this.props.excludesSubviews;
  }

  private get needs(): number {
    return this.props.gesture?.needs ?? 0;
  }

  /** A simultaneous tap only listens in, as one that puts the keyboard away does, so it is no stop for Tab. */
  protected override get semantics(): Semantics {
    return this.needs & GestureNeeds.activation && this.props.priority !== "simultaneous" ? TAPPABLE : SILENT;
  }

  /** Of a single and a double tap on one view, the keyboard fires the single. */
  protected override get claim(): number {
    return this.semantics === SILENT ? 0 : this.needs & GestureNeeds.repeats ? 3 : 4;
  }

  converter(space: Exclude<GestureSpace, "local">): Converter {
    return converterTo(this, space);
  }

  /** Callbacks are read when a pointer comes down, so new closures alone call for no work. */
  protected override propsChanged({ gesture, priority }: Attached): void {
    if ((gesture?.needs ?? 0) !== this.needs || priority !== this.props.priority) this.redraw();
  }

  protected override activeChanged(): void {
    this.tellArbiter("update");
  }

  override draw(surface: Surface): void {
    super.draw(surface);
    const { needs } = this;
    surface.setAttribute("data-ml-gesture", this.semantics === TAPPABLE ? "tap" : "");
    // Without these, a browser takes a double tap or a pinch for zooming, and a hold for selecting.
    const touchAction = needs & GestureNeeds.zoom ? "pan-x pan-y" : needs & GestureNeeds.repeats ? "manipulation" : "";
    surface.setStyle("touch-action", touchAction);
    surface.setStyle("-webkit-touch-callout", needs & GestureNeeds.hold ? "none" : "");
    surface.setStyle("-webkit-user-select", needs & GestureNeeds.hold ? "none" : "");
    if (this.attachment) this.attachment.update();
    else this.attachment = attachGesture(surface.element, this);
  }

  override dispose(): void {
    super.dispose();
    this.tellArbiter("detach");
  }

  /** Cancelling calls the app, which may write state, so it waits until the bodies have run. */
  private tellArbiter(what: "update" | "detach"): void {
    const { attachment } = this;
    if (attachment) this.host.addEffect("disappear", () => attachment[what]());
  }
}

type OptionalGesture<Value> = Gesture<Value> | undefined | null | false;

function attach<Value>(
  view: View,
  priority: GesturePriority,
  gesture: OptionalGesture<Value>,
  { including = "all", isEnabled = true }: AttachOptions = {},
): View {
  const { own, subviews } = caseOf(MASKS, including, "gesture mask");
  const added = gesture && own && isEnabled ? (checkGesture("gesture", gesture) as Gesture) : undefined;
  return wrap(view, GestureBox, { gesture: added, priority, excludesSubviews: !subviews });
}

interface TapOptions {
  readonly count?: number;
  readonly coordinateSpace?: GestureSpace;
}

interface PressOptions extends LongPressOptions {
  readonly perform?: () => unknown;
  /** Called with true as the press begins, and with false when it ends either way. */
  readonly onPressingChanged?: (isPressing: boolean) => unknown;
  /** The older name of `onPressingChanged`. */
  readonly pressing?: (isPressing: boolean) => unknown;
}

declare module "martlet/core" {
  interface View {
    /** Attaches a gesture that gives way to the gestures and controls inside the view. */
    gesture<Value>(gesture: OptionalGesture<Value>, options?: AttachOptions): View;
    /** Attaches a gesture that beats the gestures and controls inside the view. */
    highPriorityGesture<Value>(gesture: OptionalGesture<Value>, options?: AttachOptions): View;
    /** Attaches a gesture that runs alongside any others. */
    simultaneousGesture<Value>(gesture: OptionalGesture<Value>, options?: AttachOptions): View;
    /** Runs an action on a tap or click, and on Enter or Space. For a plain action, prefer a `Button`. */
    onTapGesture(action: (location: Point) => unknown): View;
    /** Runs an action after `count` taps, with the location of the last. */
    onTapGesture(options: TapOptions, action: (location: Point) => unknown): View;
    /** The same, with the action labelled. */
    onTapGesture(options: TapOptions & { readonly perform: (location: Point) => unknown }): View;
    /** Runs an action once the view has been held for half a second. */
    onLongPressGesture(action: () => unknown): View;
    /** Runs an action once the view has been held for `minimumDuration` seconds. */
    onLongPressGesture(options: PressOptions, action?: () => unknown): View;
  }
}

extendView({
  gesture(gesture, options) {
    return attach(this, "normal", gesture, options);
  },
  highPriorityGesture(gesture, options) {
    return attach(this, "high", gesture, options);
  },
  simultaneousGesture(gesture, options) {
    return attach(this, "simultaneous", gesture, options);
  },
  onTapGesture(
    first: (TapOptions & { perform?: (location: Point) => unknown }) | ((location: Point) => unknown),
    second?: (location: Point) => unknown,
  ): View {
    const [options, action] = typeof first === "function" ? [undefined, first] : [first, second ?? first.perform!];
    // Finding the location reads layout, so it is left out where the action has no use for it.
    const tap = action?.length ? SpatialTapGesture(options).map((value) => value.location) : TapGesture(options);
    return attach(this, "normal", (tap as Gesture<Point>).onEnded(action));
  },
  onLongPressGesture(first: PressOptions | (() => unknown), second?: () => unknown): View {
    const options: PressOptions = typeof first === "function" ? { perform: first } : first;
    const pressing = options.onPressingChanged ?? options.pressing;
    let press = LongPressGesture(options);
    if (pressing) {
      const released = (): unknown => pressing(false);
      press = press.onChanged(pressing).onEnded(released).onCancelled(released);
    }
    const perform = (): unknown => (second ?? options.perform)?.();
    return attach(this, "normal", press.onEnded(perform));
  },
});
