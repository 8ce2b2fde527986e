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

const app = new URLSearchParams(location.search).get("app");
// Not awaited: the modules that it loads may share this one's chunk, and would wait for it in turn.
void (app === null ? showGallery() : showAlone(app));
