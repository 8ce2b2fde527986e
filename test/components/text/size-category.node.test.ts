import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { Component, EmptyView, Environment, view } from "martlet";
import { layoutOf } from "martlet/testing";

function sizesUnder(configure) {
  let seen;
  const Probe = view(
    class extends Component {
      @Environment("sizeCategory") accessor category;
      @Environment("dynamicTypeSize") accessor size;

      get body() {
        seen = [this.category, this.size];
        return EmptyView();
      }
    },
  );
  layoutOf(configure(Probe()));
  return seen;
}

describe("sizeCategory", () => {
  it("is the Dynamic Type size under its old names, whichever of the two is set", () => {
    const [byCategory, bySize] = [
      sizesUnder((probe) => probe.environment("sizeCategory", "accessibilityLarge")),
      sizesUnder((probe) => probe.environment("dynamicTypeSize", "xSmall")),
    ];
    assert.deepEqual(byCategory, ["accessibilityLarge", "accessibility2"]);
    assert.deepEqual(bySize, ["extraSmall", "xSmall"]);
  });
});
