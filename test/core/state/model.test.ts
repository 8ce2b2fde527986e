import { expect } from "chai";
import { observe } from "martlet/core";
import { watch } from "../../support/watch.js";
import { Cart } from "./models.js";

describe("state in a browser", () => {
  it("tracks a model that its own class made", () => {
    const cart = Cart.sample();
    const total = watch(() => cart.total);
    cart.add(2);
    expect([total.value, Cart.made]).to.eql([2, 2]);
  });

  it("holds DOM nodes as they are", () => {
    expect(observe({ node: document.body }).node).to.equal(document.body);
  });

  it("tracks the newer methods of Set", () => {
    const set = observe(new Set([1]));
    const union = watch(() => [...set.union(new Set([9]))]);
    set.add(2);
    expect(union.value).to.eql([1, 2, 9]);
  });
});
