import { mount } from "martlet";
import { examples } from "./examples.js";
import { showShell } from "./shell.js";

const slug = new URLSearchParams(location.search).get("app");
if (slug === null) showShell(examples);
else await showAlone(slug);

async function showAlone(wanted: string): Promise<void> {
  const example = examples.find((candidate) => candidate.slug === wanted);
  if (!example) {
    document.body.textContent = `There is no example called “${wanted}”.`;
    return;
  }
  const module = await example.load();
  document.title = module.title ?? example.name;
  mount(module.default(), document.body);
}
