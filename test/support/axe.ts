import axe from "axe-core";
import type { Page } from "playwright-core";

/** Describes what axe-core finds wrong in a page, or inside the elements that a selector matches. */
export async function axeViolations(page: Page, within?: string, options: axe.RunOptions = {}): Promise<string[]> {
  if (!(await page.evaluate(() => "axe" in globalThis))) await page.evaluate(axe.source);
  return page.evaluate(
    async ([selector, settings]) => {
      const inPage = (globalThis as unknown as { axe: typeof axe }).axe;
      const { violations } = await inPage.run(selector ?? document, { resultTypes: ["violations"], ...settings });
      return violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html.slice(0, 160)} ${node.failureSummary}`),
      );
    },
    [within, options] as const,
  );
}
