/** Milliseconds for a screen reader to notice the region before its text arrives, and then to pick the text up. */
const SETTLING = 100;
const LIFETIME = 7000;

function announce(message: string): void {
  if (typeof document === "undefined") return;
  const region = document.createElement("div");
  region.setAttribute("aria-live", "polite");
  Object.assign(region.style, { position: "fixed", width: "1px", height: "1px", overflow: "hidden", opacity: "0" });
  // Everything outside a modal dialog is inert, live regions included.
  ([...document.querySelectorAll("dialog:modal")].at(-1) ?? document.body).append(region);
  setTimeout(() => (region.textContent = message), SETTLING);
  setTimeout(() => region.remove(), LIFETIME);
}

/** Messages for screen readers: `AccessibilityNotification.Announcement("Saved").post()`. */
export const AccessibilityNotification = {
  /** Something to be read out, with no change of focus. */
  Announcement: (message: string): { post(): void } => ({ post: () => announce(message) }),
};
