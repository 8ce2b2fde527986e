import { localConverter, pageOf, type Box, type Converter } from "martlet/core";
import { boxOfSpace, type CoordinateSpace } from "../geometry/coordinate-space.js";

/** Converts positions in the viewport to a space as a drawn box sees it. */
export function converterTo(box: Box, space: CoordinateSpace): Converter {
  return localConverter((boxOfSpace(box, space)?.surface ?? pageOf(box)!).element);
}
