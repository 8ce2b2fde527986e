import { extendView, type EdgeSet, type View } from "martlet/core";
import { ignoringSafeArea } from "../layout/safe-area.js";

declare module "martlet/core" {
  interface View {
    /** @deprecated Use `ignoresSafeArea({ edges })`. */
    edgesIgnoringSafeArea(edges: EdgeSet): View;
  }
}

extendView({
  edgesIgnoringSafeArea(edges): View {
    return ignoringSafeArea(this, edges);
  },
});
