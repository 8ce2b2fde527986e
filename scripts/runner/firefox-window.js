// Evaluated in Firefox's own window, for what WebDriver has no command for. Points are in the page's viewport.
/* global window, Cc, Ci, Services, KeyboardEvent */
window.testDriver ??= new (class {
  /** @type {FirefoxAccessibility | undefined} */
  #accessibility;
  /** @type {FirefoxKeyboard | undefined} */
  #input;

  get #browser() {
    return window.gBrowser.selectedBrowser;
  }

  /** Stands where the system's keyboard and input method do. */
  get #keyboard() {
    this.#input ??= Cc["@mozilla.org/text-input-processor;1"].createInstance(Ci.nsITextInputProcessor);
    this.#input.beginInputTransactionForTests(window);
    return this.#input;
  }

  /** @param {Record<string, number>} preferences */
  setPreferences(preferences) {
    for (const [name, value] of Object.entries(preferences)) Services.prefs.setIntPref(name, value);
  }

  /** @param {{ text: string }} composition */
  compose({ text }) {
    const keyboard = this.#keyboard;
    keyboard.setPendingCompositionString(text);
    keyboard.appendClauseToPendingComposition(text.length, keyboard.ATTR_RAW_CLAUSE);
    keyboard.setCaretInPendingComposition(text.length);
    keyboard.flushPendingComposition();
  }

  /** @param {{ text: string }} composition */
  commit({ text }) {
    this.#keyboard.commitCompositionWith(text);
  }

  cancelComposition() {
    if (this.#keyboard.hasComposition) this.#keyboard.cancelComposition();
  }

  /** @param {{ key: string }} stroke */
  press({ key }) {
    const event = new KeyboardEvent("", { key, code: key });
    this.#keyboard.keydown(event);
    this.#keyboard.keyup(event);
  }

  /**
   * Goes through the compositor, as a finger does, so it scrolls and clicks.
   * @param {{ fingers: { id: number, state: FirefoxTouchState, x: number, y: number }[] }} touch
   */
  async touch({ fingers }) {
    const { windowUtils, devicePixelRatio } = window;
    const { screenX, screenY } = this.#browser;
    for (const { id, state, x, y } of fingers) {
      const [left, top] = [screenX + x, screenY + y].map((length) => Math.round(length * devicePixelRatio));
      await new Promise((sent) => windowUtils.sendNativeTouchPoint(id, windowUtils[state], left, top, 1, 90, sent));
    }
  }

  /** @param {{ scale: number }} pinch */
  async pinch({ scale }) {
    const { windowUtils } = window;
    const { screenX, screenY } = this.#browser;
    for (const phase of /** @type {const} */ (["PHASE_BEGIN", "PHASE_UPDATE", "PHASE_END"])) {
      const amount = phase === "PHASE_BEGIN" ? 1 : scale;
      windowUtils.sendNativeTouchpadPinch(windowUtils[phase], amount, screenX + 1, screenY + 1, 0);
      await new Promise((done) => window.requestAnimationFrame(done));
    }
  }

  /**
   * Reads the compositor's pixels, since WebDriver's screenshots leave out `backdrop-filter`.
   * @param {{ width: number, height: number }} size
   */
  screenshot({ width, height }) {
    /** @param {{ width: number, height: number }} size */
    const contextOf = (size) =>
      /** @type {FirefoxCanvasContext} */ (
        Object.assign(window.document.createElement("canvas"), size).getContext("2d")
      );
    // It gives the whole window or nothing.
    const whole = contextOf({ width: window.innerWidth, height: window.innerHeight });
    const flags = whole.DRAWWINDOW_DRAW_CARET | whole.DRAWWINDOW_DRAW_VIEW | whole.DRAWWINDOW_USE_WIDGET_LAYERS;
    whole.drawWindow(window, 0, 0, window.innerWidth, window.innerHeight, "white", flags);
    const part = contextOf({ width, height });
    const { x, y } = this.#browser.getBoundingClientRect();
    part.drawImage(whole.canvas, -x, -y);
    return part.canvas.toDataURL().split(",")[1];
  }

  /** The page's accessible nodes in reading order, or null until Firefox has built them. */
  accessibilityTree() {
    this.#accessibility ??= Cc["@mozilla.org/accessibilityService;1"].getService(Ci.nsIAccessibilityService);
    const page = this.#accessibility.getAccessibleFor(this.#browser)?.firstChild;
    if (!page || stateOf(page) & Ci.nsIAccessibleStates.STATE_BUSY) return null;
    /** @type {(node: FirefoxAccessible) => FirefoxAccessible[]} */
    const below = (node) =>
      Array.from({ length: node.childCount }, (_, at) => node.getChildAt(at)).flatMap((one) => [one, ...below(one)]);
    return below(page).map(describe);

    /** @param {FirefoxAccessible} node */
    function stateOf(node) {
      const state = { value: 0 };
      node.getState(state, {});
      return state.value;
    }

    /** @param {FirefoxAccessible} node */
    function describe(node) {
      /** @param {string} name */
      const has = (name) => Boolean(stateOf(node) & Ci.nsIAccessibleStates[`STATE_${name}`]);
      const isText = node.role === Ci.nsIAccessibleRole.ROLE_TEXT_LEAF;
      const role = isText ? "StaticText" : node.computedARIARole || "generic";
      const isRange = /^(slider|progressbar|meter)$/.test(role);
      const value = isRange ? node.QueryInterface(Ci.nsIAccessibleValue).currentValue : node.value;
      const isToggle = node.role === Ci.nsIAccessibleRole.ROLE_TOGGLE_BUTTON;
      return {
        role,
        name: node.name ?? "",
        value: value === "" || (isRange && has("MIXED")) ? undefined : value,
        description: node.description || undefined,
        checked: has("CHECKABLE") ? String(has("CHECKED")) : undefined,
        disabled: has("UNAVAILABLE") || undefined,
        pressed: isToggle ? String(has("PRESSED")) : undefined,
      };
    }
  }
})();
