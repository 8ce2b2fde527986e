import { equalValues } from "../state/equality.js";
import { snapshot } from "../state/snapshot.js";
import { splitViews, type ContentOption } from "./arguments.js";
import { TransparentNode, ViewNode } from "./node.js";
import { extendView, View, type Content } from "./view.js";

/** Several views as one, with no layout of their own. A modifier on a group is applied to each member. */
export function Group(...content: Content[]): View;
export function Group(options: Required<ContentOption>): View;
export function Group(...args: unknown[]): View {
  return new View(ViewNode, undefined, splitViews(args)[1]);
}

/** A view that draws nothing and takes no room. */
export function EmptyView(): View {
  return new View(ViewNode);
}

/** The view as it is. Any function may return views of different types, so none needs erasing. */
export function AnyView(content: Content): View {
  return Group(content);
}

/** The node of `.id(…)`. Its props are the id. */
export class IdNode extends TransparentNode {
  override accepts(next: View): boolean {
    return equalValues(next.props, this.props);
  }
}

declare module "./view.js" {
  interface View {
    /** Ties the view's identity to a value: when that changes, the view starts afresh. Also names it for `scrollTo`. */
    id(id: unknown): View;
  }
}

extendView({
  id(id: unknown): View {
    return new View(IdNode, snapshot(id), this);
  },
});
