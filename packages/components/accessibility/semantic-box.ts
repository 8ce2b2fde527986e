import { ElementWrapperBox, pageOf, systemKeys, type Page, type Surface } from "martlet/core";
import { uniqueId } from "../common/elements.js";
import { Overrides } from "./overrides.js";
import { attributesFor, type Semantics } from "./semantics.js";
import { chainAround, implicitRole, INTERACTIVE, isNative, soleSubject, WITH_ROLE } from "./subject.js";

const STYLE = `ml-semantic{pointer-events:none}
ml-semantic:focus-visible{outline:3px solid light-dark(#0088ff99,#0091ffb3);outline-offset:2px;border-radius:6px}
ml-semantic[role=button][tabindex]{cursor:pointer}`;

/** The chain of modifiers that each element stands for. */
export const chains = /* @__PURE__ */ new WeakMap<EventTarget, readonly SemanticBox[]>();

/**
 * A modifier that says what its view is or does. However many of them a view has, and in whichever order, one
 * element stands for the view: its native control if it has one, and otherwise the element of one of them.
 */
export abstract class SemanticBox<Props = unknown> extends ElementWrapperBox<Props> {
  /** The element that stands for the view, once it is drawn. */
  subject: HTMLElement | undefined = undefined;
  private isQueued = false;
  /** Held by the outermost box of the chain. */
  private overrides: Overrides | undefined = undefined;
  private replaced: Overrides[] | undefined = undefined;

  /** What this modifier says. */
  protected abstract get semantics(): Semantics;

  /** Of the boxes in a chain, the outermost with the highest claim lends its element. */
  protected get claim(): number {
    const { activates, adjusts, focusable } = this.semantics;
    return activates || adjusts || focusable ? 2 : 0;
  }

  override createElement(page: Page): HTMLElement {
    return page.createElement("ml-semantic", STYLE);
  }

  override draw(surface: Surface): void {
    surface.setAttribute("data-ml-stop", this.claim > 0);
    this.contentChanged();
  }

  /** The children's elements are made after this box is drawn, so the subject is looked for after the commit. */
  override contentChanged(): void {
    if (this.isQueued) return;
    this.isQueued = true;
    pageOf(this)?.afterCommit(() => this.describe());
  }

  private describe(): void {
    if (!this.isQueued || this.isDisposed) return;
    const boxes = chainAround(this);
    const chain = boxes.filter((box): box is SemanticBox => box instanceof SemanticBox && box.surface !== undefined);
    const [outermost] = chain;
    let { semantics } = outermost;
    let lender = outermost;
    for (const box of chain) {
      box.isQueued = false;
      if (box === outermost) continue;
      const inner = box.semantics;
      semantics = { ...inner, ...semantics, traits: { ...inner.traits, ...semantics.traits } };
      if (box.claim > lender.claim) lender = box;
    }
    for (const box of chain) if (box.replaced) box.hide([]);
    const whole = outermost.surface!.element;
    const own = lender.surface!.element;
    const inside = (selector: string): HTMLElement[] =>
      whole.querySelector(selector)
        ? [...whole.querySelectorAll<HTMLElement>(selector)].filter(
            (found) => !chain.some((box) => box.surface!.element === found) && !isHiddenIn(whole, found),
          )
        : [];
    const controls = inside(INTERACTIVE);
    const standsAlone = lender.claim > 0 || semantics.children === "contain" || semantics.traits?.isModal;
    const subject =
      boxes.findLast(isNative)?.surface!.element ??
      (standsAlone ? own : (soleSubject(whole, controls, semantics.children ? [] : inside(WITH_ROLE)) ?? own));
    for (const box of chain) {
      box.subject = subject;
      if (box !== outermost || box.overrides?.element !== subject) box.liftOverrides();
    }
    if (chain.length > 1) chains.set(own, chain);
    const overrides = (outermost.overrides ??= new Overrides(subject, subject !== own));
    const attributes = attributesFor(semantics, {
      isForeign: subject !== own,
      role: subject === own ? undefined : (overrides.original("role") ?? implicitRole(subject)),
      holdsControls: controls.length > 0,
      isInButton: own.closest("button") !== null,
      isEnabled: lender.environment.get(systemKeys.isEnabled),
      hasText: () => whole.textContent !== "",
      // Firefox gives an empty name to an element that is labelled by itself, or by one around it.
      contentIds: () =>
        idsOf(subject === own ? [...own.children].filter((child) => child.ariaHidden !== "true") : [whole]),
    });
    overrides.set(attributes);
    const replacesContent = subject === own && attributes.role?.endsWith("img") && attributes["aria-label"];
    if (replacesContent) outermost.hide(own.children);
  }

  /** Chrome goes on offering the text inside an image role, where a label is meant to take its place. */
  protected hide(elements: Iterable<Element>): void {
    for (const child of this.replaced ?? []) child.set({});
    this.replaced = undefined;
    for (const element of elements) {
      if (element.ariaHidden === "true") continue;
      const child = new Overrides(element as HTMLElement, false);
      child.set({ "aria-hidden": "true" });
      (this.replaced ??= []).push(child);
    }
  }

  private liftOverrides(): void {
    this.overrides?.set({});
    this.overrides = undefined;
  }

  override dispose(): void {
    super.dispose();
    if (this.subject?.localName !== "ml-semantic") this.liftOverrides();
  }
}

function idsOf(elements: Element[]): string {
  return elements.map((element) => (element.id ||= uniqueId())).join(" ");
}

function isHiddenIn(whole: Element, element: Element): boolean {
  return whole.contains(element.closest('[aria-hidden="true"],[popover]'));
}
