import { expect } from "chai";
import { $, AppStorage, SceneStorage } from "martlet";
import { disposeState, snapshot } from "martlet/core";
import { until } from "../../support/browser.js";
import { addElement } from "../../support/stage.js";
import { captureWarnings, stub, stubProperty } from "../../support/stubs.js";
import { watch } from "../../support/watch.js";

let fields, warnings, errors;

/** An instance whose one field, `value`, is stored. */
function field(key, initial, Storage = AppStorage) {
  const instance = new (class {
    @Storage(key) accessor value = initial;
  })();
  fields.push(instance);
  return instance;
}

/** What a page that is opened now would read. */
function reopened(key, initial) {
  for (const instance of fields.splice(0)) disposeState(instance);
  return snapshot(field(key, initial).value);
}

/** The storage of another document of this origin, whose writes arrive as they do from another tab. */
const otherDocument = () => addElement("iframe").contentWindow;

describe("stored state", () => {
  beforeEach(() => {
    localStorage.clear();
    sessionStorage.clear();
    [fields, warnings, errors] = [[], captureWarnings(), []];
    stub(window, "reportError", (error) => errors.push(error));
  });

  afterEach(() => {
    for (const instance of fields) disposeState(instance);
  });

  it("stores nothing until it is set, and then a versioned value under its key", () => {
    const volume = field("volume", 1);
    expect([volume.value, localStorage.getItem("volume")]).to.eql([1, null]);
    $(volume).value.wrappedValue = 2;
    expect(localStorage.getItem("volume")).to.equal('{"martlet":1,"value":2}');
    expect(reopened("volume", 1)).to.equal(2);
  });

  it("keeps @SceneStorage in sessionStorage, apart from @AppStorage", () => {
    const [scene, app] = [field("tab", "a", SceneStorage), field("tab", "a")];
    scene.value = "b";
    expect([app.value, localStorage.getItem("tab"), JSON.parse(sessionStorage.getItem("tab")).value]).to.eql([
      "a",
      null,
      "b",
    ]);
  });

  it("brings back Dates as Dates and text as text", () => {
    const tricky = JSON.parse('{"__proto__":{"martlet":2},"text":"2020-01-01T00:00:00.000Z"}');
    for (const value of [new Date(5), [{ due: new Date(-1e14) }], tricky, "", "é\n\ud800", false, 0, null]) {
      field("any", undefined).value = value;
      expect(reopened("any", undefined)).to.eql(value);
    }
    expect([...warnings, ...errors]).to.eql([]);
  });

  it("keeps fields of one key in step, whatever their defaults", () => {
    const [first, same, other] = [field("n", 0), field("n", 0), field("n", 7)];
    const readers = [same, other].map((instance) => watch(() => instance.value));
    expect(other.value).to.equal(7);
    first.value = 3;
    expect(readers.map((reader) => reader.value)).to.eql([3, 3]);
  });

  it("saves a run of deep changes once, and leaves the default's object alone", async () => {
    const initial = { rows: [] };
    const [list, twin] = [field("list", initial), field("list", initial)];
    const setItem = localStorage.setItem.bind(localStorage);
    let saves = 0;
    stub(Storage.prototype, "setItem", (key, text) => (saves++, setItem(key, text)));
    for (let id = 0; id < 100; id++) list.value.rows.push({ id });
    expect(twin.value.rows).to.have.length(100);
    await until(() => saves);
    expect(saves).to.equal(1);
    twin.value.rows[99].id = -1;
    expect(reopened("list", initial).rows[99]).to.eql({ id: -1 });
    expect(initial).to.eql({ rows: [] });
  });

  it("removes the key and gives the default when set to undefined", () => {
    const name = field("name", "anon");
    name.value = "Ada";
    name.value = undefined;
    expect([name.value, localStorage.getItem("name")]).to.eql(["anon", null]);
  });

  it("follows another document's writes and its clearing", async () => {
    const count = field("count", 0);
    const reader = watch(() => count.value);
    const other = otherDocument().localStorage;
    other.setItem("count", '{"martlet":1,"value":4}');
    await until(() => reader.value === 4);
    other.clear();
    await until(() => reader.value === 0);
    expect(reader.runs).to.equal(3);
  });

  const unreadable: [string, unknown][] = [
    ["{oops", 1],
    ["", 1],
    ["null", 1],
    ['"1"', 1],
    ['{"martlet":1}', 1],
    ['{"martlet":2,"value":5}', 1],
    ['{"martlet":1,"value":{}}', []],
    ['{"martlet":1,"value":[1,"a"]}', [0]],
    ['{"martlet":1,"value":{"n":"a"}}', { n: 0 }],
    ['{"martlet":1,"value":"soon","dates":[[]]}', new Date(0)],
    ['{"martlet":1,"value":{},"dates":[["__proto__","x"]]}', {}],
    ['{"martlet":1,"value":2,"dates":3}', 1],
  ];
  for (const [text, initial] of unreadable) {
    it(`gives the default and one warning for ${text || "empty text"}, and keeps it until a value is set`, () => {
      localStorage.setItem("bad", text);
      field("bad", initial);
      expect(reopened("bad", initial)).to.eql(initial);
      expect(localStorage.getItem("bad")).to.equal(text);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain('"bad" in localStorage');
      fields[0].value = initial;
      expect(localStorage.getItem("bad")).not.to.equal(text);
    });
  }

  it("reads bare JSON, and gives a property that the app has gained its default", () => {
    localStorage.setItem("settings", '{"size":3}');
    expect(reopened("settings", { size: 1, theme: "light" })).to.eql({ size: 3, theme: "light" });
  });

  it("brings back what the field itself stored, though it is not of the default's type", () => {
    for (const [initial, value] of [
      ["auto", 12],
      ["a", null],
      [{ a: 1 }, { b: 2 }],
      [[1], [1, "x"]],
    ]) {
      for (const instance of fields) disposeState(instance);
      localStorage.clear();
      field("union", initial).value = value;
      expect(reopened("union", initial)).to.eql(value);
    }
    expect(warnings).to.eql([]);
  });

  it("reports a value that cannot be stored, keeps it in memory and keeps what was stored", () => {
    const cycle = {};
    cycle.self = cycle;
    const data = field("data", undefined);
    const cases = [
      [new Set(), "Set"],
      [[NaN], "NaN at 0"],
      [cycle, "cycle"],
      [new Date(NaN), "invalid Date"],
      [{ f() {} }, "function"],
    ];
    for (const [value, words] of cases) {
      data.value = 1;
      data.value = value;
      expect(
        errors
          .splice(0)
          .map((error) => error.message)
          .join(),
      ).to.contain(words);
      expect(data.value).to.be.an.instanceOf(value.constructor);
      expect(JSON.parse(localStorage.getItem("data")).value).to.equal(1);
    }
  });

  it("reports full storage once, goes on in memory, and saves again when it can", () => {
    const huge = "x".repeat(6_000_000);
    const note = field("note", "");
    note.value = huge;
    note.value = `${huge}!`;
    expect(errors.map((error) => error.code)).to.eql(["storage-full"]);
    expect(reopened("note", "").length).to.equal(huge.length + 1);
    fields[0].value = "short";
    expect(JSON.parse(localStorage.getItem("note")).value).to.equal("short");
  });

  it("reports blocked storage once, and goes on in memory", () => {
    stubProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    });
    field("blocked", 0).value = 5;
    expect(reopened("blocked", 0)).to.equal(5);
    expect(errors.map((error) => error.code)).to.eql(["storage-blocked"]);
  });

  it("listens to the window only while a key is in use", () => {
    let listeners = 0;
    stub(window, "addEventListener", () => listeners++);
    stub(window, "removeEventListener", () => listeners--);
    const [a, b] = [field("a", 0), field("b", 0)];
    disposeState(a);
    expect(listeners).to.be.above(0);
    disposeState(b);
    b.value = 1;
    expect(listeners).to.equal(0);
  });

  it("explains a missing key or accessor", () => {
    expect(
      () =>
        class {
          @AppStorage accessor n = 0;
        },
    ).to.throw(/needs a key/);
    expect(
      () =>
        class {
          @AppStorage("n") n = 0;
        },
    ).to.throw('Write: @AppStorage("n") accessor n');
  });
});
