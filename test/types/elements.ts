import { defineElement, Text, view, type Binding } from "martlet";

const Dial = view(({ title }: { title: string; level: Binding<number> }) => Text(title));

const Element = defineElement("x-dial", Dial, {
  attributes: { title: String, level: { type: Number, binding: true } },
});
const level: number = new Element().level;
defineElement(
  "x-plain",
  view(() => Text("Hi")),
);

// @ts-expect-error A binding input must be marked as one.
defineElement("x-a", Dial, { attributes: { title: String, level: Number } });
// @ts-expect-error The view has no such input.
defineElement("x-b", Dial, { attributes: ["colour"] });
