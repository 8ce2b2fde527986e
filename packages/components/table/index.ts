export { KeyPathComparator, sortedUsing, type KeyPath, type SortOrder } from "./sorting.js";
export { TableColumn, type TableColumnAlignment } from "./table-column.js";
export { Table, type TableOptions } from "./table.js";
