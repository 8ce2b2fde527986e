import { extendView, systemKeys, type EdgeSet, type View } from "martlet/core";
import { control } from "../controls/shared/control.js";

const ScenePadding = /* @__PURE__ */ control<{ content: View; edges: EdgeSet }>("ScenePadding", (props, { read }) =>
  props.content.padding(props.edges, read(systemKeys.horizontalSizeClass) === "compact" ? 16 : 20),
);

declare module "martlet/core" {
  interface View {
    /** Adds the window's margin: 16 where the width is compact, and 20 elsewhere. */
    scenePadding(edges?: EdgeSet): View;
  }
}

extendView({
  scenePadding(edges = "all"): View {
    return ScenePadding({ content: this, edges });
  },
});
