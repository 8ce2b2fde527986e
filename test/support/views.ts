// Views that many tests show.
import { Button, Color, Component, State, view } from "martlet";

/** A colour that takes the room it is offered, under an identifier. */
export const fill = (id) => Color.red.accessibilityIdentifier(id);

/** A coloured square under an identifier. */
export const square = (id, side = 50) => Color.red.frame({ width: side, height: side }).accessibilityIdentifier(id);

/** A button that counts its presses, and so shows whether its state has been kept. */
export const Counter = view(
  class extends Component {
    @State accessor count = 0;
    get body() {
      return Button(`Count ${this.count}`, () => this.count++);
    }
  },
);
