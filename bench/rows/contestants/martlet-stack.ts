import { ScrollView, VStack } from "martlet";
import { showTable } from "./martlet.js";

showTable((rows) => ScrollView(VStack({ spacing: 0 }, rows)));
