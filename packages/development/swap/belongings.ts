import { LinkNode } from "../../components/navigation/stack/navigation-link.js";
import { StackBox } from "../../components/navigation/stack/stack-box.js";
import { TabsBox } from "../../components/navigation/tabs/tabs-box.js";
import { ScrollPort } from "../../components/scrolling/scroll-port.js";
import { ComponentNode, keyOf, RowNode, stateOf, type Page, type ViewNode } from "../../core/index.js";
import { claim, release } from "../../core/state/disposal.js";
import type { FieldCell } from "../../core/state/fields.js";
import { commonFields, versions } from "./state.js";

/** What one node had before an edit. */
interface Belonging {
  /** The node that has it now. */
  holder: ViewNode;
  giveTo(heir: ViewNode): void;
}

/** Restored state can show more views, which have state to restore in turn. */
const MOST_ROUNDS = 20;

/**
 * An edit as small as a new modifier changes the identity of the views inside, which ends them. This takes note of a
 * page's state, paths, tabs and scroll positions before an edit, and hands them to the views that take their place: those
 * of the same type, inside the same components and rows.
 */
export class Belongings {
  private readonly byPlace = new Map<string, Belonging[]>();
  private readonly known = new WeakSet<ViewNode>();
  private readonly numbers = new Map<unknown, number>();
  private readonly models: Disposable[] = [];

  constructor(private readonly page: Page) {
    this.visit(page.window, "", (node, place) => {
      this.known.add(node);
      const giveTo = this.noteOf(node);
      if (!giveTo) return;
      const list = this.byPlace.get(place) ?? [];
      this.byPlace.set(place, list);
      list.push({ holder: node, giveTo });
    });
  }

  /** Draws the edit, and gives the new nodes what the ended ones had. */
  handOver(): void {
    for (let round = 0, isChanged = true; isChanged && round < MOST_ROUNDS; round++) {
      this.page.flush();
      isChanged = false;
      const handOver = (node: ViewNode, place: string): boolean => {
        if (this.known.has(node)) return true;
        this.known.add(node);
        const belonging = this.byPlace.get(place)?.find(({ holder }) => holder.isDisposed);
        if (!belonging) return true;
        belonging.holder = node;
        belonging.giveTo(node);
        isChanged = true;
        // What is inside may be about to change, and a scroll position needs its content.
        return false;
      };
      this.visit(this.page.window, "", handOver);
    }
    this.page.flush();
    for (const model of this.models) if (release(model)) model[Symbol.dispose]();
  }

  private visit(node: ViewNode | undefined, scope: string, act: (node: ViewNode, place: string) => unknown): void {
    if (!node) return;
    const isComponent = node instanceof ComponentNode;
    const kind = isComponent ? node.definition : node instanceof RowNode ? keyOf(node.id) : node.constructor;
    if (!this.numbers.has(kind)) this.numbers.set(kind, this.numbers.size);
    const place = `${scope}/${this.numbers.get(kind)}`;
    if (act(node, place) === false) return;
    const isScope = node instanceof RowNode || (isComponent && versions.has(node.definition));
    for (const child of node.childNodes) this.visit(child, isScope ? place : scope, act);
  }

  private noteOf(node: ViewNode): Belonging["giveTo"] | undefined {
    if (node instanceof ComponentNode) return this.noteState(node);
    if (node instanceof StackBox) return notePath(node);
    if (node instanceof LinkNode) return noteDestination(node);
    if (node instanceof TabsBox) return noteTab(node);
    return node instanceof ScrollPort ? this.noteScrolling(node) : undefined;
  }

  private noteState({ instance, definition }: ComponentNode): Belonging["giveTo"] | undefined {
    const initialValues = versions.get(definition);
    const cells = instance && stateOf(instance);
    if (!cells || !initialValues) return undefined;
    // Its models must outlive it until an heir has them.
    for (const cell of cells.values()) {
      const model = (cell as FieldCell).owned;
      if (model && claim({}, model)) this.models.push(model);
    }
    return (heir) => {
      const next = { instance: (heir as ComponentNode).instance ?? {}, initialValues: versions.get(definition) ?? {} };
      for (const [old, fresh] of commonFields({ instance, initialValues }, next)) {
        if (fresh.peek() !== old.peek()) fresh.disposeOwned();
        fresh.set(old.peek());
      }
    };
  }

  private noteScrolling({ horizontal, vertical }: ScrollPort): Belonging["giveTo"] {
    const [x, y] = [horizontal.offset, vertical.offset];
    return (heir) => {
      if (x !== 0) (heir as ScrollPort).jumpTo("horizontal", x);
      if (y !== 0) (heir as ScrollPort).jumpTo("vertical", y);
    };
  }
}

function notePath({ steps }: StackBox): Belonging["giveTo"] {
  // A screen that a binding presents comes back with that binding's state.
  const presented = steps.findIndex(({ source }) => source?.restore !== undefined);
  const kept = presented < 0 ? steps : steps.slice(0, presented);
  return (heir) => {
    if ((heir as StackBox).steps.length < kept.length) (heir as StackBox).restore(kept, false);
  };
}

/** A screen that a link has pushed follows that link's destination. */
function noteDestination({ pushed }: LinkNode): Belonging["giveTo"] {
  return (heir) => {
    const link = heir as LinkNode;
    link.pushed = pushed;
    pushed?.set(link.props.destination);
  };
}

function noteTab({ selected, props: binding }: TabsBox): Belonging["giveTo"] {
  return (heir) => {
    const tabs = heir as TabsBox;
    if (!binding && selected !== tabs.selected && selected < tabs.pageCount) tabs.select(selected);
  };
}
