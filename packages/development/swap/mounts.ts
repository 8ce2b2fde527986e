import { asColumn, pages, View, type Content, type MountedView, type Page } from "../../core/index.js";
import { reloadBecause, scheduleSwap } from "./views.js";

/** The module that calls `mount`. */
export interface MountOwner {
  readonly file: string;
  readonly version: object;
  /** Whether its top level is running again after an edit. */
  readonly isReloading: boolean;
}

const mounts = new WeakMap<Page, { owner: MountOwner; mounted: MountedView }>();

/** Mounts a view, unless an earlier version of the module has one on that element: then that one takes the content. */
export function mountOrReplace(
  owner: MountOwner,
  content: Content,
  element: Element,
  mount: () => MountedView,
): MountedView {
  const outdated = [...pages].filter((page) => {
    const earlier = mounts.get(page)?.owner;
    return earlier?.file === owner.file && earlier.version !== owner.version;
  });
  const page = outdated.find(({ container }) => container === element);
  const known = page && mounts.get(page);
  if (known) {
    known.owner = owner;
    scheduleSwap(() => {
      const { window } = page;
      const previous = window.view;
      if (window.isDisposed) return;
      window.view = new View(previous.nodeType, undefined, asColumn(content));
      window.update(previous, window.environment);
    });
    return known.mounted;
  }
  // The module makes its own container, so running it again would show the app twice.
  if (owner.isReloading && outdated.length > 0) reloadBecause(`${owner.file} mounts on a new element`);
  const mounted = mount();
  const made = [...pages].findLast(({ container }) => container === element);
  if (made) mounts.set(made, { owner, mounted });
  return mounted;
}
