import { DEVELOPMENT, LayerBox, pageOf, previewing, type ViewNode } from "martlet/core";
import { currentMark, Journal, startsWith, writeEntry, type Trail } from "./journal.js";
import type { Navigator } from "./navigator.js";

/** How long to wait, in milliseconds, for a traversal that the browser may have dropped. */
const PATIENCE = 2000;
const KEPT_RUNS = 8;

function isInside(node: ViewNode, outer: ViewNode): boolean {
  let ancestor = node.parent;
  while (ancestor && ancestor !== outer) ancestor = ancestor.parent;
  return ancestor !== undefined;
}

/**
 * Keeps the browser's history in step with the screens that show: one entry for each screen above the root.
 * The app's state leads. The browser's Back and Forward ask the app to change, and whatever it then shows is recorded.
 */
class HistoryMirror {
  readonly navigators = new Set<Navigator>();
  private readonly opened = new WeakSet<Navigator>();
  private readonly journals = new Map<string, Journal>();
  private readonly life = new AbortController();
  private journal!: Journal;
  /** Whether the current entry has yet to be matched with what shows. */
  private isUnread = true;
  private isQueued = false;
  private ownEvent: Event | undefined;
  private traversal: ReturnType<typeof setTimeout> | undefined;
  private title: { before: string; written: string } | undefined;

  constructor() {
    this.locate();
    addEventListener("popstate", (event) => this.traversed(event), { signal: this.life.signal });
  }

  /** The first navigator that shows, then those inside it or presented over it. Others have no part. */
  owners(): Navigator[] {
    const candidates = [...this.navigators].filter((navigator) => navigator.isActive && navigator.wantsHistory);
    const layerOf = (navigator: Navigator): ViewNode | undefined => navigator.closest(LayerBox);
    const owners: Navigator[] = [];
    const outermost = (among: Navigator[]): Navigator | undefined =>
      among.find((one) => !among.some((other) => isInside(one, other)));
    for (const layer of new Set([undefined, ...candidates.map(layerOf)])) {
      let among = candidates.filter((one) => layerOf(one) === layer && one.host === (owners[0] ?? one).host);
      for (let next = outermost(among); next; next = outermost(among)) {
        const outer = next;
        owners.push(outer);
        among = among.filter((one) => isInside(one, outer));
      }
    }
    return owners;
  }

  /** Shows the current address to owners that have not seen one yet, before they are first drawn. */
  introduce(): void {
    for (const owner of this.owners()) {
      if (this.opened.has(owner)) continue;
      this.opened.add(owner);
      owner.open(new URL(location.href), true, false);
    }
  }

  /** Takes out a navigator that has ended. */
  forget(navigator: Navigator): void {
    this.navigators.delete(navigator);
    for (const journal of this.journals.values()) journal.forget(navigator);
  }

  /** Brings the history in line once the frame is drawn. */
  syncAfter(node: ViewNode): void {
    const page = pageOf(node);
    if (!page || this.isQueued) return;
    this.isQueued = true;
    const sync = (): void => {
      if (!this.isQueued) return;
      this.isQueued = false;
      this.sync();
    };
    page.afterCommit(sync);
    // A page that is being unmounted commits nothing more.
    queueMicrotask(() => page.signal.aborted && sync());
  }

  /** Whether an event comes of a traversal that it asked for. Other listeners may ask before it has heard, or after. */
  isOwn(event: Event): boolean {
    return this.traversal !== undefined || event === this.ownEvent;
  }

  private locate(): void {
    const mark = currentMark();
    const journal = (mark && this.journals.get(mark.run)) ?? new Journal(mark?.run);
    this.journals.set(journal.run, journal);
    if (this.journals.size > KEPT_RUNS) this.journals.delete(this.journals.keys().next().value as string);
    journal.index = mark?.index ?? 0;
    this.journal = journal;
    this.isUnread = !journal.trails[journal.index];
  }

  private traversed(event: PopStateEvent): void {
    const isOwn = this.isOwn(event);
    if (isOwn) this.ownEvent = event;
    clearTimeout(this.traversal);
    this.traversal = undefined;
    this.locate();
    // Safari has already slid a picture of the screen under the finger.
    const animates = !event.hasUAVisualTransition;
    const trail = this.journal.trails[this.journal.index];
    const owners = this.owners();
    for (const owner of isOwn ? [] : owners) {
      if (!trail) owner.open(new URL(location.href), false, animates);
      else owner.restore(keysOf(trail, owner), animates);
    }
    if (owners.length > 0) this.syncAfter(owners[0]);
    else this.sync();
  }

  private sync(): void {
    if (this.life.signal.aborted) return;
    const owners = this.owners();
    this.writeTitle(owners.findLast((owner) => !owner.closest(LayerBox) && owner.title)?.title);
    if (this.traversal !== undefined) return;
    const { journal } = this;
    const trail: Trail = owners.flatMap((navigator) => navigator.steps.map((key) => ({ navigator, key })));
    if (this.isUnread && (journal.index === 0 || currentMark()?.depth === trail.length)) journal.adopt(trail);
    this.isUnread = false;

    const nearest = journal.nearestTo(trail);
    if (nearest < journal.index) return this.goBack(journal.index - nearest);
    const addressOf = (part: Trail): string | undefined =>
      owners.map((owner) => owner.addressOf(keysOf(part, owner))).findLast((address) => address !== undefined);
    const known = journal.trails[journal.index];
    const here = trail.slice(0, known?.length);
    const address = addressOf(here);
    const isSame = known && startsWith(here, known) && currentMark()?.run === journal.run;
    if (!isSame || (address !== undefined && address !== location.href)) journal.write("replace", here, address);
    for (let depth = here.length + 1; depth <= trail.length; depth++) {
      const part = trail.slice(0, depth);
      if (!journal.write("push", part, addressOf(part))) break;
    }
  }

  private goBack(count: number): void {
    this.traversal = setTimeout(() => {
      this.traversal = undefined;
      this.journal.first = this.journal.index;
      this.sync();
    }, PATIENCE);
    history.go(-count);
  }

  private writeTitle(wanted: string | undefined): void {
    if (wanted === undefined) {
      if (this.title?.written === document.title) document.title = this.title.before;
      this.title = undefined;
      return;
    }
    const before = this.title?.written === document.title ? this.title.before : document.title;
    if (document.title !== wanted) document.title = wanted;
    this.title = { before, written: document.title };
  }

  /** Ends it if the last app has been unmounted, so that the next starts afresh. */
  closeIfUnused(): void {
    if (this.navigators.size > 0) return;
    this.life.abort();
    clearTimeout(this.traversal);
    this.writeTitle(undefined);
    if (currentMark()) writeEntry("replace", undefined);
    if (mirror === this) mirror = undefined;
  }
}

function keysOf(trail: Trail, navigator: Navigator): object[] {
  return trail.filter((step) => step.navigator === navigator).map((step) => step.key);
}

let mirror: HistoryMirror | undefined;
const watchedPages = /* @__PURE__ */ new WeakSet<object>();

/** Whether a `popstate` event comes of a pop inside the app, and not of the user's Back. */
export function isOwnTraversal(event: Event): boolean {
  return mirror?.isOwn(event) ?? false;
}

/** Says that a navigator has come or gone, or that its screens, its title or its activity have changed. */
export function navigatorChanged(navigator: Navigator): void {
  // Frames share one history, so going back in one preview would move another.
  if (DEVELOPMENT && previewing.values) return;
  const page = pageOf(navigator);
  if (!page || (!mirror && (navigator.isDisposed || !navigator.wantsHistory))) return;
  const current = (mirror ??= new HistoryMirror());
  if (navigator.isDisposed) current.forget(navigator);
  else current.navigators.add(navigator);
  if (!watchedPages.has(page)) page.signal.addEventListener("abort", () => mirror?.closeIfUnused());
  watchedPages.add(page);
  page.addEffect("appear", () => current.introduce());
  current.syncAfter(navigator);
}
