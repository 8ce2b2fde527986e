import { caseOf, extendView, splitOptions, TransparentNode, View, type ViewNode } from "martlet/core";

/** What kind of field is submitted: a text field, or the field of `.searchable`. */
export type SubmitTriggers = "text" | "search" | readonly ("text" | "search")[];

class SubmitNode extends TransparentNode<{ readonly triggers: readonly string[]; readonly action: () => unknown }> {}

/** Its props say whether it blocks. */
class SubmitScopeNode extends TransparentNode<boolean> {}

/**
 * Runs the `onSubmit` actions around a field, innermost first. They are found now rather than kept in the
 * environment, where each new closure would have the whole form laid out again.
 * @returns Whether there were any.
 */
export function submit(field: ViewNode, trigger: "text" | "search"): boolean {
  let isHandled = false;
  for (let node = field.parent; node && !(node instanceof SubmitScopeNode && node.props); node = node.parent) {
    if (!(node instanceof SubmitNode && node.props.triggers.includes(trigger))) continue;
    isHandled = true;
    field.run(node.props.action);
  }
  return isHandled;
}

declare module "martlet/core" {
  interface View {
    /** Acts when Enter is pressed in a text field inside. */
    onSubmit(action: () => unknown): View;
    /** Acts when Enter is pressed in a field of this kind. */
    onSubmit(options: { readonly of: SubmitTriggers }, action: () => unknown): View;
    /** Keeps the fields inside from reaching the `onSubmit` actions outside. */
    submitScope(isBlocking?: boolean): View;
  }
}

extendView({
  onSubmit(...args: unknown[]): View {
    const [{ of = "text" }, [action]] = splitOptions<{ of: SubmitTriggers }, () => unknown>(args);
    const triggers = [of].flat().map((name) => caseOf({ text: "text", search: "search" }, name, "submit trigger"));
    return new View(SubmitNode, { triggers, action }, this);
  },
  submitScope(isBlocking = true): View {
    return new View(SubmitScopeNode, isBlocking, this);
  },
});
