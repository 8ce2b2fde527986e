import { expect } from "chai";
import { Animation, AsyncImage, observable, Text, Transaction, view } from "martlet";
import { clock, settled } from "martlet/testing";
import { until } from "../../support/browser.js";
import { opacity, sizeOf } from "../../support/elements.js";
import { captureWarnings } from "../../support/stubs.js";
import { BROKEN, frameOf, halfRed, showAtOnce } from "./support.js";

describe("AsyncImage", () => {
  const byPhase = (phase) => phase.image ?? Text(phase.error ? phase.error.message : phase.kind);

  it("shows its placeholder, then the image", async () => {
    const url = await halfRed(80, 40);
    const host = showAtOnce(AsyncImage({ url, scale: 2, placeholder: Text("Wait") }, (image) => image));
    expect(host.textContent).to.equal("Wait");
    await until(() => host.querySelector("img"));
    expect([host.textContent, frameOf(host)]).to.eql(["", [40, 20]]);
  });

  it("hands over a failure, without a warning", async () => {
    const warnings = captureWarnings();
    const host = showAtOnce(AsyncImage({ url: BROKEN }, byPhase));
    expect(host.textContent).to.equal("empty");
    await until(() => host.textContent.includes("could not be loaded"));
    expect(warnings).to.eql([]);
  });

  it("is one view, which a frame holds open while it shows nothing", () => {
    const image = AsyncImage({ url: undefined }, (phase) => phase.image).frame({ width: 50, height: 60 });
    expect(sizeOf(showAtOnce(image.accessibilityIdentifier("a")).querySelector("[data-testid=a]"))).to.eql([50, 60]);
  });

  it("shows only the latest URL", async () => {
    const [first, second] = [await halfRed(10, 10), await halfRed(20, 20)];
    const state = observable({ url: first });
    const shown = [];
    const record = (phase) => (shown.push(phase.kind), phase.image);
    const host = showAtOnce(view(() => AsyncImage({ url: state.url }, record))());
    state.url = second;
    await until(() => host.querySelector("img"));
    expect([host.querySelector("img").src, shown]).to.eql([second, ["empty", "empty", "success"]]);
  });

  it("animates the picture's arrival with its transaction", async () => {
    const url = await halfRed(80, 40);
    clock.pause();
    const host = showAtOnce(
      AsyncImage({ url, transaction: Transaction({ animation: Animation.linear({ duration: 1 }) }) }),
    );
    (await until(() => host.querySelector("img"))).dataset.testid = "picture";
    clock.advance(250);
    await settled();
    expect(opacity("picture")).to.be.closeTo(0.25, 0.01);
  });
});
