import { isComposing } from "martlet/core";

/** The items of a menu that can take focus, without those of its submenus. */
export function itemsOf(menu: HTMLElement): HTMLElement[] {
  const items = menu.querySelectorAll<HTMLElement>('[role^="menuitem"]:not(:disabled,[aria-disabled],[hidden])');
  return [...items].filter((item) => item.closest('[role="menu"]') === menu);
}

/** What the keys can do to a menu. */
export interface MenuControls {
  readonly isSubmenu: boolean;
  readonly isRightToLeft: boolean;
  /** Closes this menu alone. */
  close(): void;
  /** Closes it and the menus that it is in. */
  closeAll(): void;
}

/** Handles a key as the ARIA menu pattern has it. */
export function handleMenuKey(event: KeyboardEvent, menu: HTMLElement, controls: MenuControls): void {
  if (isComposing(event) || event.ctrlKey || event.metaKey || event.altKey) return;
  // The menu may lie inside another, or inside a sheet, which must not act on the same key.
  event.stopPropagation();
  // Focus is back on the menu's button by the time the browser moves it on.
  if (event.key === "Tab") return controls.closeAll();
  const items = itemsOf(menu);
  const at = items.indexOf(event.target as HTMLElement);
  const [inward, outward] = controls.isRightToLeft ? ["ArrowLeft", "ArrowRight"] : ["ArrowRight", "ArrowLeft"];
  switch (event.key) {
    case " ":
      if (at >= 0 && !(items[at] instanceof HTMLButtonElement)) items[at].click();
      else if (at >= 0) return;
      break;
    case "Enter":
      items[at]?.click();
      break;
    case "Escape":
      controls.close();
      break;
    case outward:
      if (controls.isSubmenu) controls.close();
      break;
    case inward:
      if (items[at]?.ariaHasPopup) items[at].click();
      break;
    case "ArrowDown":
      items[(at + 1) % items.length]?.focus();
      break;
    case "ArrowUp":
      items.at(Math.max(at, 0) - 1)?.focus();
      break;
    case "Home":
    case "End":
      items.at(event.key === "Home" ? 0 : -1)?.focus();
      break;
    default:
      if (event.key.length > 1) return;
      [...items.slice(at + 1), ...items].find((item) => startsWith(item, event.key))?.focus();
  }
  event.preventDefault();
}

function startsWith(item: HTMLElement, letter: string): boolean {
  const text = (item.closest("label") ?? item).textContent ?? "";
  return text.trim().toLowerCase().startsWith(letter.toLowerCase());
}
