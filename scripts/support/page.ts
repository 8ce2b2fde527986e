import type { Family } from "./families.js";

const TABLE = /(?<=<!-- table -->\n)[^]*(?=<!-- end of table -->)/;
const TITLES: Record<string, string> = { legacy: "legacy (deprecated)", data: "data (`martlet/data`)" };

const listed = (names: Set<string>): string =>
  [...names]
    .sort()
    .map((name) => `\`${name}\``)
    .join(", ");

/** The page with its table written afresh. */
export function withTable(page: string, families: readonly Family[]): string {
  if (!TABLE.test(page)) throw new Error("The page needs <!-- table --> and <!-- end of table --> around its table.");
  const rows = families.map(({ name, exports, modifiers, environment }) =>
    [TITLES[name] ?? name, ...[exports, modifiers, environment].map(listed)].join(" | "),
  );
  const lines = ["Family | Views and other exports | Modifiers | Environment values", "--- | --- | --- | ---", ...rows];
  const table = lines.map((line) => `| ${line} |`).join("\n");
  return page.replace(TABLE, () => `\n<!-- prettier-ignore -->\n${table}\n\n`);
}

/** The names that start an item under "Left out", although a family has them. */
export function wronglyLeftOut(page: string, families: readonly Family[]): string[] {
  const offered = new Set(families.flatMap((one) => [...one.exports, ...one.modifiers, ...one.environment]));
  const items = page.slice(page.indexOf("## Left out")).split("\n- ").slice(1);
  const names = items.flatMap((item) => item.split(/(?<=`):/)[0].match(/(?<=`)[\w.]+(?=`)/g) ?? []);
  return names.filter((name) => offered.has(name));
}
