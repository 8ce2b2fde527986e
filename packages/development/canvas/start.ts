import { showInFrame, type Loaders, type UpdateEvents } from "./frame.js";
import type { PortedFrame } from "./port.js";
import { PreviewsPage } from "./previews-page.js";

let page: PreviewsPage | undefined;

/** Runs the previews page, or one of its frames. It is called again whenever the modules have new addresses. */
export async function showPreviews(loaders: Loaders, updates: UpdateEvents | undefined): Promise<void> {
  const port = (window.frameElement as PortedFrame | null)?.martletPort;
  if (port) await showInFrame(port, loaders, updates);
  else page ??= new PreviewsPage();
}
