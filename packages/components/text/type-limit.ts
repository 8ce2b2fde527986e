import { BODY_SIZES, systemKeys, type DynamicTypeSize, type Environment, type View } from "martlet/core";

const atMost = (size: DynamicTypeSize, most: DynamicTypeSize): DynamicTypeSize =>
  BODY_SIZES[size] > BODY_SIZES[most] ? most : size;

/** Whether it is one of the five largest sizes, at which a phone has room for a word or two on a line. */
export function isAccessibilitySize(size: DynamicTypeSize): boolean {
  return BODY_SIZES[size] > BODY_SIZES.xxxLarge;
}

/** An environment whose Dynamic Type is no larger than `most`. */
export function withTypeUpTo(environment: Environment, most: DynamicTypeSize): Environment {
  return environment.with(systemKeys.dynamicTypeSize, atMost(environment.get(systemKeys.dynamicTypeSize), most));
}

const ornamentSize = (size: DynamicTypeSize): DynamicTypeSize => atMost(size, "xxxLarge");

/** A symbol beside a row's text. It stops growing before the accessibility sizes, where the words need the room. */
export function ornament(symbol: View): View {
  return symbol.transformEnvironment(systemKeys.dynamicTypeSize, ornamentSize);
}
