// Runs in the page: the same uneven rows, virtualized by Martlet and by @tanstack/virtual-core.
import "./font.css";
import { elementScroll, observeElementOffset, observeElementRect, Virtualizer } from "@tanstack/virtual-core";
import {
  ForEach,
  LazyVStack,
  mount,
  observable,
  range,
  ScrollView,
  Text,
  view,
  type MountedView,
  type View,
} from "martlet";

const WORDS = "the quick brown fox jumps over a lazy dog while five wizards box".split(" ");
const STEP = 100;
/** Martlet's body font, so that both break and shape the same lines. */
const FONT = '17px/22px "Inter Variable"';

/** One to four lines at the host's width. */
const textOf = (row: number): string =>
  `${row} ${Array.from({ length: 3 + ((row * 7919) % 29) }, (_, word) => WORDS[(row + word) % WORDS.length]).join(" ")}`;

/** Shows the rows in an element, and returns the function that takes them away. */
type Contestant = (host: HTMLElement, count: number) => () => void;

const listOf = (count: number): View =>
  ScrollView(
    LazyVStack(
      { alignment: "leading", spacing: 8 },
      ForEach(range(0, count), (row) => Text(textOf(row))),
    ),
  );

const list = observable({ count: 0 });
const Screen = view(() => list.count > 0 && listOf(list.count));
let app: MountedView | undefined;

/** Opens the list in an app that is running, as the peer's figure holds no framework's start either. */
const inRunningApp: Contestant = (host, count) => {
  app ??= mount(Screen(), host);
  list.count = count;
  return () => void (list.count = 0);
};

/** Also mounts an app for it, which reads the page's size, preferences and fonts, and adds its style sheets. */
const inNewApp: Contestant = (host, count) => {
  const own = mount(listOf(count), host);
  return () => own.unmount();
};

const byTanStack: Contestant = (host, count) => {
  const scroller = host.appendChild(document.createElement("div"));
  const sizer = scroller.appendChild(document.createElement("div"));
  Object.assign(scroller.style, { height: "100%", overflow: "auto", contain: "strict", font: FONT });
  sizer.style.position = "relative";
  const shown = new Map<number, HTMLElement>();
  let isQueued = false;
  const render = (): void => {
    isQueued = false;
    const items = virtualizer.getVirtualItems();
    sizer.style.height = `${virtualizer.getTotalSize()}px`;
    for (const [index, element] of shown) {
      if (index >= items[0].index && index <= items[items.length - 1].index) continue;
      element.remove();
      shown.delete(index);
    }
    const added: HTMLElement[] = [];
    for (const { index, start } of items) {
      if (!shown.has(index)) {
        const element = sizer.appendChild(document.createElement("div"));
        Object.assign(element.style, { position: "absolute", top: "0", width: "100%" });
        element.dataset.index = String(index);
        element.textContent = textOf(index);
        shown.set(index, element);
        added.push(element);
      }
      (shown.get(index) as HTMLElement).style.transform = `translateY(${start}px)`;
    }
    virtualizer.measureElement(null);
    for (const element of added) virtualizer.measureElement(element);
  };
  const virtualizer = new Virtualizer<HTMLElement, HTMLElement>({
    count,
    gap: 8,
    // About as far ahead as Martlet builds.
    overscan: 4,
    estimateSize: () => 55,
    getScrollElement: () => scroller,
    scrollToFn: elementScroll,
    observeElementRect,
    observeElementOffset,
    // Batched, as its framework adapters do.
    onChange() {
      if (!isQueued) queueMicrotask(render);
      isQueued = true;
    },
  });
  const stop = virtualizer._didMount();
  virtualizer._willUpdate();
  render();
  return () => {
    stop();
    scroller.remove();
  };
};

const contestants = { Martlet: inRunningApp, TanStack: byTanStack, "with mount": inNewApp };
const host = document.body.appendChild(document.createElement("div"));
Object.assign(host.style, { width: "390px", height: "800px" });
let close: (() => void) | undefined;
let hasFont = false;

const frame = (): Promise<void> => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

async function closeList(): Promise<void> {
  close?.();
  close = undefined;
  await frame();
}

async function loadFont(): Promise<void> {
  await frame();
  await document.fonts.ready;
  hasFont = [...document.fonts].some(({ status }) => status === "loaded");
  if (!hasFont) throw new Error("The rows are not set in Inter.");
}

/** Resolves once a frame with the rows in it has been painted. */
async function open(name: keyof typeof contestants, count: number): Promise<void> {
  // From a timer, since the browser's count of time leaves out what the driver runs directly.
  await new Promise((resolve) => setTimeout(() => resolve((close = contestants[name](host, count)))));
  if (!hasFont) await loadFont();
  await frame();
  if (!host.textContent.includes(textOf(5))) throw new Error(`${name} did not draw its rows.`);
}

/** Scrolls from the top, a step in each frame. */
async function scroll(frames: number): Promise<void> {
  const scroller = host.querySelector("ml-scroll") ?? (host.firstElementChild as Element);
  for (let step = 0; step <= frames; step++) {
    scroller.scrollTop = step * STEP;
    await new Promise(requestAnimationFrame);
  }
  await frame();
  const { left, top } = host.getBoundingClientRect();
  const rows = [0, 10].map((down) => document.elementFromPoint(left + 5, top + 700 + down)?.textContent ?? "");
  if (!rows.some((text) => parseInt(text) > frames && text === textOf(parseInt(text))))
    throw new Error("The viewport is not filled.");
}

Object.assign(globalThis, { closeList, openList: open, scrollList: scroll });
