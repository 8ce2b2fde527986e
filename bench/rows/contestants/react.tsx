import { memo, useCallback, useMemo, useState, type ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { ACTIONS, type Row } from "../data.js";
import { immutableActions } from "./immutable.js";
import "./page.css";

interface RowProps {
  row: Row;
  isSelected: boolean;
  select: (id: number) => void;
  remove: (id: number) => void;
}

const RowView = memo(({ row, isSelected, select, remove }: RowProps) => (
  <div className={isSelected ? "row selected" : "row"}>
    <span>{row.id}</span>
    <button onClick={() => select(row.id)}>{row.label}</button>
    <button className="remove" onClick={() => remove(row.id)}>
      ×
    </button>
  </div>
));

function App(): ReactNode {
  const [rows, setRows] = useState<Row[]>([]);
  const [selected, select] = useState(0);
  const actions = useMemo(() => immutableActions(setRows), []);
  const remove = useCallback((id: number) => setRows((all) => all.filter((row) => row.id !== id)), []);
  return (
    <>
      <nav>
        {ACTIONS.map((title) => (
          <button key={title} onClick={actions[title]}>
            {title}
          </button>
        ))}
      </nav>
      <main>
        {rows.map((row) => (
          <RowView key={row.id} row={row} isSelected={row.id === selected} select={select} remove={remove} />
        ))}
      </main>
    </>
  );
}

createRoot(document.body).render(<App />);
