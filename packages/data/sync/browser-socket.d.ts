// Stands in for the types of `ws`, which the provider's refer to, and which would bring Node's globals with them.
export type Event = globalThis.Event;
export type MessageEvent = globalThis.MessageEvent;
