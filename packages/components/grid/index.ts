export { Grid, GridLayout, GridRow, type GridOptions } from "./grid.js";
