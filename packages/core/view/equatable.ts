import { sameInput } from "../state/equality.js";
import { untracked } from "../state/tracking.js";
import { ComponentNode } from "./component.js";
import { TransparentNode } from "./node.js";
import { extendView, View } from "./view.js";

type Inputs = Readonly<Record<string, unknown>>;
type Equals = (a: Inputs, b: Inputs) => boolean;

function sameButForFunctions(a: Inputs, b: Inputs): boolean {
  return Object.keys({ ...a, ...b }).every(
    (name) => (typeof a[name] === "function" && typeof b[name] === "function") || sameInput(a[name], b[name]),
  );
}

class EquatableNode extends TransparentNode {
  override update(): void {
    const next = this.view.content as View;
    const [child] = this.childNodes;
    if (next.nodeType !== ComponentNode) {
      this.report("not-equatable", "equatable() compares the inputs of a view(…). Call it before any other modifier.");
    }
    const isSame = child instanceof ComponentNode && child.accepts(next) && this.equals(child, next.props as Inputs);
    this.setChild(0, isSame ? child.view : next);
  }

  private equals(child: ComponentNode, inputs: Inputs): boolean {
    const source = child.definition.source as { equals?: Equals };
    const known = child.props as Inputs;
    return untracked(() => (source.equals ? source.equals(known, inputs) : sameButForFunctions(known, inputs)));
  }
}

declare module "./view.js" {
  interface View {
    /**
     * Keeps a view's old inputs, and skips its body, while its class's `static equals(a, b)` says that the new ones are
     * equal. Without that method, inputs are compared as usual, except that any two functions are equal.
     */
    equatable(): View;
  }
}

extendView({
  equatable(): View {
    return new View(EquatableNode, undefined, this);
  },
});
