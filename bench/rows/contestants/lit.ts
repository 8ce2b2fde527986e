import { html, nothing, render } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { ACTIONS, type Row } from "../data.js";
import { immutableActions } from "./immutable.js";
import "./page.css";

let rows: Row[] = [];
let selected = 0;

function update(change: (rows: Row[]) => Row[]): void {
  rows = change(rows);
  draw();
}

function select(id: number): void {
  selected = id;
  draw();
}

const actions = immutableActions(update);
const remove = (id: number): void => update((all) => all.filter((row) => row.id !== id));

// prettier-ignore
const rowOf = ({ id, label }: Row): unknown =>
  html`<div class=${id === selected ? "row selected" : "row"}><span>${id}</span><button @click=${() => select(id)}>${label}</button><button class="remove" @click=${() => remove(id)}>×</button></div>`;

function draw(): void {
  // `repeat` leaves a comment behind for each row that it removes. Unless they are dropped, every round is slower.
  const shown = rows.length > 0 ? repeat(rows, (row) => row.id, rowOf) : nothing;
  render(
    html`<nav>${ACTIONS.map((title) => html`<button @click=${actions[title]}>${title}</button>`)}</nav>
      <main>${shown}</main>`,
    document.body,
  );
}

draw();
