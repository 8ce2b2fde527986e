// The parts of Firefox's privileged interfaces that firefox-window.js uses.

interface FirefoxKeyboard {
  readonly ATTR_RAW_CLAUSE: number;
  readonly hasComposition: boolean;
  beginInputTransactionForTests(window: Window): void;
  setPendingCompositionString(text: string): void;
  appendClauseToPendingComposition(length: number, attribute: number): void;
  setCaretInPendingComposition(offset: number): void;
  flushPendingComposition(): void;
  commitCompositionWith(text: string): void;
  cancelComposition(): void;
  keydown(event: KeyboardEvent): void;
  keyup(event: KeyboardEvent): void;
}

interface FirefoxAccessible {
  readonly role: number;
  readonly computedARIARole: string;
  readonly name: string | null;
  readonly value: string;
  readonly description: string;
  readonly childCount: number;
  readonly firstChild: FirefoxAccessible | null;
  getChildAt(index: number): FirefoxAccessible;
  getState(state: { value: number }, extra: object): void;
  QueryInterface(kind: unknown): { readonly currentValue: number };
}

interface FirefoxAccessibility {
  getAccessibleFor(element: Element): FirefoxAccessible | null;
}

interface FirefoxCanvasContext extends CanvasRenderingContext2D {
  readonly DRAWWINDOW_DRAW_CARET: number;
  readonly DRAWWINDOW_DRAW_VIEW: number;
  readonly DRAWWINDOW_USE_WIDGET_LAYERS: number;
  drawWindow(window: Window, x: number, y: number, width: number, height: number, fill: string, flags: number): void;
}

type FirefoxTouchState = "TOUCH_CONTACT" | "TOUCH_REMOVE" | "TOUCH_CANCEL";

interface FirefoxWindowUtils extends Record<FirefoxTouchState | "PHASE_BEGIN" | "PHASE_UPDATE" | "PHASE_END", number> {
  sendNativeTouchPoint(...point: [id: number, state: number, ...lengths: number[], sent: (_: unknown) => void]): void;
  sendNativeTouchpadPinch(phase: number, scale: number, x: number, y: number, modifiers: number): void;
}

interface Window {
  testDriver?: object;
  readonly gBrowser: { readonly selectedBrowser: Element & { readonly screenX: number; readonly screenY: number } };
  readonly windowUtils: FirefoxWindowUtils;
}

declare const Cc: Record<
  string,
  { createInstance(kind: unknown): FirefoxKeyboard; getService(kind: unknown): FirefoxAccessibility }
>;
declare const Ci: Record<string, Record<string, number>>;
declare const Services: { readonly prefs: { setIntPref(name: string, value: number): void } };
