import { mount } from "martlet";
import { exampleCalled, loadView } from "./examples.js";

async function showGallery(): Promise<void> {
  const { Gallery } = await import("./gallery.js");
  mount(Gallery(), document.body);
}

async function showAlone(slug: string): Promise<void> {
  const example = exampleCalled(slug);
  if (!example) {
    document.body.textContent = `There is no example called “${slug}”.`;
    return;
  }
  document.title = example.title;
  mount((await loadView(example))(), document.body);
}

async function showPage(query: URLSearchParams): Promise<void> {
  const [app, edited] = [query.get("app"), query.get("playground")];
  if (app !== null) return showAlone(app);
  if (edited === null) return showGallery();
  return (await import("./playground/open.js")).showPlayground(edited);
}

// Not awaited: the modules that it loads may import this one's chunk, and would wait for it in turn.
void showPage(new URLSearchParams(location.search));
