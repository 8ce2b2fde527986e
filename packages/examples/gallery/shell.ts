import type { Example } from "./examples.js";

/** Lists the examples, beside the one that `#/<slug>` names. Each runs in a frame, with a window of its own. */
export function showShell(examples: Example[]): void {
  const nav = element("nav", { ariaLabel: "Examples" }, element("h1", {}, "Martlet"));
  const links = new Map<Example, HTMLAnchorElement>();
  for (const section of new Set(examples.map((example) => example.section))) {
    nav.append(element("h2", {}, section));
    for (const example of examples.filter((candidate) => candidate.section === section)) {
      links.set(example, nav.appendChild(element("a", { href: `#/${example.slug}` }, example.name)));
    }
  }
  const main = element("main", {});
  document.body.append(element("div", { className: "gallery" }, nav, main));

  const showChosen = (): void => {
    const chosen = examples.find(({ slug }) => location.hash === `#/${slug}`);
    for (const [example, link] of links) link.ariaCurrent = example === chosen ? "page" : null;
    document.title = chosen ? `${chosen.name} · Martlet` : "Martlet";
    main.replaceChildren(...(chosen ? stage(chosen) : [element("p", {}, "Choose an example.")]));
  };
  addEventListener("hashchange", showChosen);
  showChosen();
}

function stage({ slug, name }: Example): HTMLElement[] {
  const alone = `?app=${slug}`;
  return [
    element(
      "header",
      {},
      element("a", { href: "#/", className: "back" }, "‹ Examples"),
      element("strong", {}, name),
      element("a", { href: alone }, "Open alone"),
    ),
    element("iframe", { src: alone, title: name }),
  ];
}

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}
