import { Button, Component, ForEach, HStack, mount, Spacer, State, Text, view, VStack, type View } from "martlet";
import { ACTIONS, makeRows, type Actions, type Row } from "../data.js";

interface RowActions {
  select(id: number): void;
  remove(row: Row): void;
}

/** What a row's view is given. */
export interface RowInputs {
  row: Row;
  isSelected: boolean;
  table: RowActions;
}

const RowView = view(({ row, isSelected, table }: RowInputs) =>
  HStack(
    { spacing: 8 },
    Text(`${row.id}`).frame({ width: 80, alignment: "leading" }),
    Button(row.label, () => table.select(row.id)),
    Spacer(),
    Button("×", () => table.remove(row)),
  )
    .padding(8)
    .background(isSelected ? "yellow" : "clear"),
);

/** Mounts the table, with its rows in the given container. */
export function showTable(container: (rows: View) => View, rowView: (inputs: RowInputs) => View = RowView): void {
  const Table = view(
    class extends Component implements RowActions {
      @State accessor rows: Row[] = [];
      @State accessor selected = 0;

      actions: Actions = {
        Create: () => (this.rows = makeRows(1000)),
        "Create many": () => (this.rows = makeRows(10_000)),
        Append: () => this.rows.push(...makeRows(1000)),
        Update: () => {
          for (let index = 0; index < this.rows.length; index += 10) this.rows[index].label += " !!!";
        },
        Clear: () => (this.rows = []),
        Swap: () => ([this.rows[1], this.rows[998]] = [this.rows[998], this.rows[1]]),
      };

      select(id: number): void {
        this.selected = id;
      }

      remove(row: Row): void {
        this.rows.splice(this.rows.indexOf(row), 1);
      }

      get body(): View {
        return VStack(
          { spacing: 0 },
          HStack(ACTIONS.map((title) => Button(title, this.actions[title]))).padding(8),
          container(ForEach(this.rows, (row) => rowView({ row, isSelected: row.id === this.selected, table: this }))),
        );
      }
    },
  );
  mount(Table(), document.body);
}
