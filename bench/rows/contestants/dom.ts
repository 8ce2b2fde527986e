import { ACTIONS, makeRows, type Actions, type Row } from "../data.js";
import "./page.css";

const template = document.createElement("template");
template.innerHTML = '<div class="row"><span> </span><button> </button><button class="remove">×</button></div>';
const blank = template.content.firstChild as HTMLElement;
const nav = document.body.appendChild(document.createElement("nav"));
const main = document.body.appendChild(document.createElement("main"));

let rows: { row: Row; element: HTMLElement; label: Text }[] = [];
let selected: Element | undefined;

function append(count: number): void {
  for (const row of makeRows(count)) {
    const element = blank.cloneNode(true) as HTMLElement;
    const id = element.firstChild as HTMLElement;
    const label = id.nextSibling?.firstChild as Text;
    (id.firstChild as Text).data = `${row.id}`;
    label.data = row.label;
    rows.push({ row, element, label });
    main.append(element);
  }
}

function replace(count: number): void {
  rows = [];
  main.textContent = "";
  append(count);
}

const actions: Actions = {
  Create: () => replace(1000),
  "Create many": () => replace(10_000),
  Append: () => append(1000),
  Update() {
    for (let index = 0; index < rows.length; index += 10) rows[index].label.data = rows[index].row.label += " !!!";
  },
  Clear: () => replace(0),
  Swap() {
    const [first, second] = [rows[1], rows[998]];
    const afterSecond = second.element.nextSibling;
    main.insertBefore(second.element, first.element);
    main.insertBefore(first.element, afterSecond);
    [rows[1], rows[998]] = [second, first];
  },
};

for (const title of ACTIONS) {
  const button = nav.appendChild(document.createElement("button"));
  button.textContent = title;
  button.addEventListener("click", actions[title]);
}

main.addEventListener("click", (event) => {
  const button = (event.target as Element).closest("button");
  const element = button?.parentElement;
  if (!element) return;
  if (button.className === "remove") {
    rows = rows.filter((known) => known.element !== element);
    element.remove();
  } else {
    selected?.classList.remove("selected");
    (selected = element).classList.add("selected");
  }
});
