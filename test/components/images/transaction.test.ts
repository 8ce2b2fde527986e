import { expect } from "chai";
import { Animation, AsyncImage, Transaction } from "martlet";
import { clock, settled } from "martlet/testing";
import { until } from "../../support/browser.js";
import { halfRed, show } from "./support.js";

describe("AsyncImage's transaction", () => {
  afterEach(() => clock.resume());

  it("animates the picture's arrival", async () => {
    const url = await halfRed(80, 40);
    clock.pause();
    const host = show(AsyncImage({ url, transaction: Transaction({ animation: Animation.linear({ duration: 1 }) }) }));
    await until(() => host.querySelector("img"));
    clock.advance(250);
    await settled();
    let opacity = 1;
    for (let at = host.querySelector("img"); at !== host; at = at.parentElement)
      opacity *= getComputedStyle(at).opacity;
    expect(opacity).to.be.closeTo(0.25, 0.01);
  });
});
