import { caseOf, describeValue, extendView, MartletError, TransparentNode, View } from "martlet/core";
import { withStyle } from "../shared/style.js";
import { BezelBox, borderShapeKey, flexibleButtonsKey, type BezelProps } from "./bezel.js";
import { borderlessEnvironment } from "./button-box.js";
import { buttonStyleKey, type ButtonRole, type ButtonStyle, type PrimitiveButtonStyle } from "./button-style.js";

class BorderlessNode extends TransparentNode<ButtonRole | undefined> {
  override update(): void {
    this.setChild(0, this.view.content, borderlessEnvironment(this.environment, this.props));
  }
}

/** A style that puts the label on a bezel. */
/* @__NO_SIDE_EFFECTS__ */
export function bezelStyle(fill: BezelProps["fill"]): ButtonStyle {
  return { makeBody: ({ label, role }) => new View(BezelBox, { fill, role }, label) };
}

/** `dims` has the button's style sheet fade it under the pointer, so that a press runs no body. */
type BuiltInStyle = ButtonStyle & { readonly dims?: true };

const BORDERLESS: BuiltInStyle = { dims: true, makeBody: ({ label, role }) => new View(BorderlessNode, role, label) };
const PLAIN: BuiltInStyle = { dims: true, makeBody: ({ label }) => label };

const STYLES = {
  automatic: undefined,
  plain: PLAIN,
  borderless: BORDERLESS,
  link: BORDERLESS,
  bordered: /* @__PURE__ */ bezelStyle("bordered"),
  borderedProminent: /* @__PURE__ */ bezelStyle("prominent"),
  glass: /* @__PURE__ */ bezelStyle("glass"),
  glassProminent: /* @__PURE__ */ bezelStyle("prominent"),
};

/** The name of a built-in button style. */
export type ButtonStyleName = keyof typeof STYLES;

const SHAPES = { automatic: Infinity, capsule: Infinity, roundedRectangle: 8, circle: "circle" } as const;

/** The outline of a bordered button. */
export type ButtonBorderShape = keyof typeof SHAPES | { readonly radius: number };

/** The outlines that take arguments. */
export const ButtonBorderShape = {
  /** A rectangle with corners of this radius. */
  roundedRectangle({ radius }: { radius: number }): ButtonBorderShape {
    if (radius >= 0) return { radius };
    throw new MartletError("invalid-size", `A button's radius is ${describeValue(radius)}. Pass 0 or more.`);
  },
};

declare module "martlet/core" {
  interface View {
    /** Sets the look of the buttons, links and menus inside. */
    buttonStyle(style: ButtonStyleName | ButtonStyle): View;
    /** Sets the look of the buttons inside, and how a pointer triggers them. */
    buttonStyle(style: ButtonStyleName | ButtonStyle | PrimitiveButtonStyle): View;
    /** Sets the outline of the bordered buttons inside. */
    buttonBorderShape(shape: ButtonBorderShape): View;
    /** With `"flexible"`, the bordered buttons inside take the width that they are offered. */
    buttonSizing(sizing: "automatic" | "fitted" | "flexible"): View;
  }
}

extendView({
  buttonStyle(given: ButtonStyleName | ButtonStyle | PrimitiveButtonStyle): View {
    return withStyle(this, buttonStyleKey, given, STYLES, "button style");
  },
  buttonBorderShape(shape): View {
    const radius = typeof shape === "string" ? caseOf<number | "circle">(SHAPES, shape, "border shape") : shape.radius;
    return this.environment(borderShapeKey, radius);
  },
  buttonSizing(sizing): View {
    const isFlexible = caseOf({ automatic: false, fitted: false, flexible: true }, sizing, "button sizing");
    return this.environment(flexibleButtonsKey, isFlexible);
  },
});
