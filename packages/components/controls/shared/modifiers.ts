import { caseOf, extendView, systemKeys, type View, type Visibility } from "martlet/core";
import { controlSizeKey, labelsHiddenKey, type ControlSize } from "./environment.js";

const SIZES = { mini: 0, small: 0, regular: 0, large: 0, extraLarge: 0 };

declare module "martlet/core" {
  interface View {
    /** Keeps the controls inside from being used. An inner `.disabled(false)` cannot undo an outer `true`. */
    disabled(disabled: boolean): View;
    /** Hides the labels of the controls inside. Screen readers still hear them. */
    labelsHidden(): View;
    /** Shows or hides the labels of the controls inside. */
    labelsVisibility(visibility: Visibility): View;
    /** Sets the size of the bordered buttons and progress spinners inside. */
    controlSize(size: ControlSize): View;
  }
}

extendView({
  disabled(disabled = true): View {
    return this.transformEnvironment(systemKeys.isEnabled, (outer) => outer && !disabled);
  },
  labelsHidden(): View {
    return this.environment(labelsHiddenKey, true);
  },
  labelsVisibility(visibility): View {
    const isHidden = caseOf({ automatic: false, visible: false, hidden: true }, visibility, "visibility");
    return this.environment(labelsHiddenKey, isHidden);
  },
  controlSize(size): View {
    caseOf(SIZES, size, "control size");
    return this.environment(controlSizeKey, size);
  },
});
