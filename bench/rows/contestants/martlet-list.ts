import { EdgeInsets, List } from "martlet";
import { showTable } from "./martlet.js";

showTable((rows) => List(rows.listRowInsets(EdgeInsets())).listStyle("plain"));
