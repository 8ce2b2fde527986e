/** @jsxImportSource solid-js */
import { batch, createSelector, createSignal, For, type JSX, type Signal } from "solid-js";
import { render } from "solid-js/web";
import { ACTIONS, makeRows, type Actions } from "../data.js";
import "./page.css";

interface LiveRow {
  id: number;
  label: Signal<string>;
}

const liveRows = (count: number): LiveRow[] =>
  makeRows(count).map(({ id, label }) => ({ id, label: createSignal(label) }));

function App(): JSX.Element {
  const [rows, setRows] = createSignal<LiveRow[]>([]);
  const [selected, select] = createSignal(0);
  const isSelected = createSelector(selected);
  const actions: Actions = {
    Create: () => setRows(liveRows(1000)),
    "Create many": () => setRows(liveRows(10_000)),
    Append: () => setRows((all) => [...all, ...liveRows(1000)]),
    Update: () =>
      batch(() => rows().forEach(({ label: [, setLabel] }, index) => index % 10 || setLabel((old) => `${old} !!!`))),
    Clear: () => setRows([]),
    Swap: () => setRows((all) => all.with(1, all[998]).with(998, all[1])),
  };
  return (
    <>
      <nav>
        <For each={ACTIONS}>{(title) => <button onClick={actions[title]}>{title}</button>}</For>
      </nav>
      <main>
        <For each={rows()}>
          {({ id, label: [label] }) => (
            <div class={isSelected(id) ? "row selected" : "row"}>
              <span>{id}</span>
              <button onClick={() => select(id)}>{label()}</button>
              <button class="remove" onClick={() => setRows((all) => all.filter((row) => row.id !== id))}>
                ×
              </button>
            </div>
          )}
        </For>
      </main>
    </>
  );
}

render(App, document.body);
