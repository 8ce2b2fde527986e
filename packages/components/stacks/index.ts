export { Spacer } from "./spacer.js";
export { HStack, VStack, ZStack, type StackOptions, type ZStackOptions } from "./stacks.js";
export { Divider } from "./divider.js";
