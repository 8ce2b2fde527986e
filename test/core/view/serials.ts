import { Component, State, view } from "martlet";
import { block } from "../../support/tree.js";

/** A view that shows the serial number of its instance. */
export function serials() {
  let made = 0;
  return view(
    class extends Component {
      @State accessor serial = ++made;
      get body() {
        return block(`${this.props.name ?? "s"}${this.serial}`);
      }
    },
  );
}
