import { rect } from "../../support/elements.js";
import { addElement, show } from "../../support/stage.js";

export const boxOf = (id) => [rect(id).x, rect(id).y, rect(id).width, rect(id).height];

/** Shows a body in an element of 200 by 100 at the page's top left, and returns that element. */
export function showInHost(body, style = {}) {
  const host = addElement("div", {
    position: "absolute",
    left: "0",
    top: "0",
    width: "200px",
    height: "100px",
    ...style,
  });
  show(body, host);
  return host;
}
