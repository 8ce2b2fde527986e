import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { Binding, Button, Color, ProgressView, Slider, Stepper, Toggle } from "martlet";
import { layoutOf } from "martlet/testing";

const swatch = Color.red.frame({ width: 40, height: 20 });
const button = Button({ action() {} }, swatch);

describe("controls, laid out with no DOM in a width of 300", () => {
  for (const [name, control, width, height] of [
    ["a button is as large as its label", button, 40, 20],
    ["a bordered button adds 12 by 7", button.buttonStyle("bordered"), 64, 34],
    ["a flexible bordered button fills the width", button.buttonStyle("bordered").buttonSizing("flexible"), 300, 34],
    ["a switch's row fills the width", Toggle({ isOn: Binding.constant(true) }, swatch), 300, 31],
    ["a slider fills the width", Slider({ value: Binding.constant(0) }), 300, 31],
    ["a stepper alone is 94 by 32", Stepper({ value: Binding.constant(0) }, swatch).labelsHidden(), 94, 32],
    ["a spinner is 20 across", ProgressView(), 20, 20],
    ["a bar is 4 high", ProgressView({ value: 0.5 }), 300, 4],
  ]) {
    it(name, () => assert.deepEqual(layoutOf(control, { width: 300, height: 300 }).size, { width, height }));
  }
});
