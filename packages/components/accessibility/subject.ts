import { WrapperBox, type Box } from "martlet/core";

/** Elements that take focus or input by themselves. */
export const INTERACTIVE =
  'button,a[href],input:not([type="hidden"]),select,textarea,summary,iframe,[tabindex="0"],[data-ml-stop],' +
  '[contenteditable]:not([contenteditable="false"])';

/** Elements that a component has made mean something. */
export const WITH_ROLE = 'img,progress,meter,fieldset,[role]:not([role="none"],[role="presentation"],ml-semantic)';

const IMPLICIT_ROLES: Record<string, string> = {
  button: "button",
  a: "link",
  img: "img",
  progress: "progressbar",
  meter: "meter",
};

export function implicitRole(element: HTMLElement): string | undefined {
  return (element as HTMLInputElement).type === "range" ? "slider" : IMPLICIT_ROLES[element.localName];
}

/** Whether a box's element is a native control. */
export function isNative(box: Box): boolean {
  return /^(button|a|input|select|textarea)$/.test(box.surface?.element.localName ?? "");
}

/** A scroll view, a list's row or a dialog is a view of its own, not a modifier of its content. */
function modifiesChild(box: Box | undefined): box is WrapperBox {
  if (!(box instanceof WrapperBox)) return false;
  const { surface } = box;
  if (!surface || surface.element.localName === "ml-semantic" || isNative(box)) return true;
  const { element } = surface;
  return surface.content === element && element.localName !== "dialog" && !element.hasAttribute("role");
}

/** The modifiers round `box` and inside it, outermost first, and the view that they modify. */
export function chainAround(box: Box): Box[] {
  let link = box;
  while (modifiesChild(link.layoutParent) && link.layoutParent.child === link) link = link.layoutParent;
  const boxes = [link];
  while (modifiesChild(link)) boxes.push((link = link.child));
  return boxes;
}

/** The one control in a view or, failing that, the one element with a role that holds all of it. */
export function soleSubject(whole: Element, controls: HTMLElement[], withRole: HTMLElement[]): HTMLElement | undefined {
  const [first] = withRole;
  const holdsAll = first && [...withRole, ...controls].every((other) => first.contains(other));
  if (holdsAll && first.matches('[role="radiogroup"],[role="list"],[role="region"]')) return first;
  const [control, second] = controls.filter((found) => !found.hasAttribute("data-ml-action"));
  if (control && !second && control.localName !== "ml-semantic") return control;
  // An icon does not stand for the text beside it.
  const isIcon = holdsAll && first.matches('img,[role="img"]') && whole.textContent !== first.textContent;
  return holdsAll && !isIcon ? first : undefined;
}
