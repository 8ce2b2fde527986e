import type { SystemValues } from "./system.js";

/**
 * What a preview's frame imposes on its pages, in place of the browser's own values. There are none outside a preview.
 * Read it only behind `DEVELOPMENT`.
 */
export const previewing: { values?: Partial<SystemValues> } = {};
