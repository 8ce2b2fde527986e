// Runs the example that `?app=` names, and lets a test look inside it through `globalThis.probe`.
import { mount } from "martlet";
import { Box, pages } from "martlet/core";
import { settled } from "martlet/testing";

const CONTROLS = "button,a,input,textarea,select,ml-row,[tabindex],[role=button],[role=link],[role=tab],[role=switch]";

/** The boxes that show, in drawing order. */
function drawnBoxes(boxes, found = []) {
  for (const box of boxes) {
    if (!box.isPlaced || !box.isActive) continue;
    found.push(box);
    drawnBoxes(box.drawnChildren(), found);
  }
  return found;
}

function forgetLayout(node, seen) {
  if (!node || seen.has(node)) return;
  seen.add(node);
  for (const child of node.childNodes) forgetLayout(child, seen);
  if (!(node instanceof Box)) return;
  for (const child of [...node.children, ...node.drawnChildren()]) forgetLayout(child, seen);
  node.answers = undefined;
  node.invalidate();
}

/** Lays everything out again with no remembered answers, and describes each frame that this changes. */
function staleFrames() {
  const [page] = pages;
  page.refresh();
  const frameOf = ({ x, y, size }) => [x, y, size.width, size.height];
  const before = new Map(drawnBoxes(page.roots).map((box) => [box, frameOf(box)]));
  const seen = new Set();
  for (const root of page.roots) forgetLayout(root, seen);
  page.flush();
  const nameOf = (box) => (box ? `${nameOf(box.layoutParent)} > ${box.constructor.name}` : "");
  return [...before]
    .filter(([box, old]) => !box.isDisposed && frameOf(box).some((value, side) => Math.abs(value - old[side]) > 0.01))
    .map(([box, old]) => `${nameOf(box).slice(-200)}: ${old.join()} became ${frameOf(box).join()}`);
}

/** The enabled controls that a pointer can reach. Links that leave the app are not among them. */
function reachableControls() {
  return [...document.querySelectorAll(CONTROLS)].flatMap((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const x = (Math.max(left, 0) + Math.min(right, innerWidth)) / 2;
    const y = (Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2;
    if (element.matches(":disabled,[target=_blank]") || !element.contains(document.elementFromPoint(x, y))) return [];
    return [{ x, y, name: (element.ariaLabel ?? element.textContent).slice(0, 30) }];
  });
}

/** Whether an element, or one around it, can be scrolled along an axis. */
function scrolls(element, axis, side) {
  if (!element) return false;
  const overflows = element[`scroll${side}`] > element[`client${side}`];
  const isScroller = /auto|scroll/.test(getComputedStyle(element)[`overflow${axis}`]);
  return (overflows && isScroller) || scrolls(element.parentElement, axis, side);
}

/** The names of the controls that are squeezed to nothing, or that lie outside the window with nothing to scroll. */
function lostControls() {
  const top = [...document.querySelectorAll("dialog:modal")].at(-1) ?? document;
  return [...top.querySelectorAll("button,a,input,textarea,select")]
    .filter((element) => element.checkVisibility({ visibilityProperty: true }) && !element.closest("[inert]"))
    .filter((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const fitsAcross = (x > -1 && x + width < innerWidth + 1) || scrolls(element, "X", "Width");
      const fitsDown = (y > -1 && y + height < innerHeight + 1) || scrolls(element, "Y", "Height");
      return !fitsAcross || !fitsDown || width < 1 || height < 1;
    })
    .map((element) => element.ariaLabel ?? element.textContent);
}

/** The texts that end in an ellipsis, and the words that are split over two lines. */
function mangledTexts() {
  const range = document.createRange();
  return [...document.querySelectorAll("ml-text,.ml-title")].flatMap((element) => {
    if (!element.checkVisibility({ visibilityProperty: true }) || element.closest("[inert]")) return [];
    if (element.matches(".ml-clip,.ml-clamp,:has(.ml-clip,.ml-clamp)"))
      return [`"${element.textContent}" is cut short`];
    const node = document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode();
    return [...(node?.nodeValue.matchAll(/\w+/g) ?? [])].flatMap(({ 0: word, index }) => {
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      return range.getClientRects().length > 1 ? [`"${word}" is split`] : [];
    });
  });
}

/** How many times the browser's Back stays in this document. */
function backSteps() {
  const earlier = navigation.entries().slice(0, navigation.currentEntry.index);
  return earlier.filter((entry) => entry.sameDocument).length;
}

/** Waits until nothing loads and no animation that has an end is running. */
async function rest() {
  const hasEnd = (animation) =>
    animation.playState === "running" && Number.isFinite(animation.effect.getComputedTiming().endTime);
  await settled();
  await Promise.allSettled(
    document
      .getAnimations()
      .filter(hasEnd)
      .map((animation) => animation.finished),
  );
  await settled();
}

const slug = new URLSearchParams(location.search).get("app");
const example = await import(`../../../packages/examples/${slug}/index.ts`);
document.title = example.title;
mount(example.default(), document.body);
globalThis.probe = { pages, settled, rest, staleFrames, reachableControls, lostControls, mangledTexts, backSteps };
