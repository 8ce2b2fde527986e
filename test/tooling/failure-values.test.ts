import { expect } from "chai";
import { observable } from "martlet";

/** Fails a test of a run of its own, and gives what the runner would have to send of that. */
function reportOf(assertion) {
  const runner = new Mocha.Runner(new Mocha.Suite("Aside"));
  let report;
  runner.on("fail", (_, { message, actual, expected }) => (report = { message, actual, expected }));
  try {
    assertion();
  } catch (error) {
    runner.fail(new Mocha.Test("fails", () => {}), error);
  }
  return structuredClone(report);
}

describe("a failed assertion", () => {
  it("is reported with its message, and with an element as text", () => {
    const element = Object.assign(document.createElement("p"), { textContent: "Hi" });
    expect(reportOf(() => expect(element).to.equal(null))).to.eql({
      message: "expected <p></p> to equal null",
      actual: '"<p> Hi"',
      expected: "null",
    });
  });

  it("can be sent whatever its values are", () => {
    const cycle = { element: document.body };
    cycle.self = cycle;
    for (const value of [observable({ n: 1 }), () => {}, Symbol("a"), 1n, cycle, new Set([document.body])]) {
      expect(reportOf(() => expect(value).to.equal(0)).actual).to.be.a("string");
      expect(reportOf(() => expect(0).to.equal(value)).expected).to.be.a("string");
    }
  });
});
