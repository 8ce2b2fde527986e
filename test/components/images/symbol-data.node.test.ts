import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { gzipSync } from "node:zlib";
import { spokenFileName, spokenSymbolName } from "../../../packages/components/images/accessible-name.js";
import { variantName } from "../../../packages/components/images/symbol-variants.js";
import { allNames, findPicture, nearestNames } from "../../../packages/components/images/symbols/library.js";
import { generateFiles } from "../../../scripts/symbols/generate.js";

const folder = new URL("../../../packages/components/images/symbols/data/", import.meta.url);
const read = (name) => readFileSync(new URL(name, folder), "utf8");

describe("the symbol data", () => {
  it("is what `npm run symbols` writes", async () => {
    const files = await generateFiles();
    assert.deepEqual(readdirSync(folder).sort(), [...files.keys()].sort());
    assert.deepEqual(
      [...files.keys()].filter((name) => read(name) !== files.get(name)),
      [],
    );
  });

  it("has a picture of a sensible size for every name that it lists", async () => {
    const names = await allNames();
    assert.ok(names.length > 4000);
    for (const name of names) {
      const reach = Math.max(...(await findPicture(name)).bounds.map(Math.abs));
      assert.ok(reach > 100 && reach < 800, `${name} reaches ${reach}`);
    }
  });

  it("draws each lettered, numbered, currency and weather symbol differently", async () => {
    const numbers = Array.from({ length: 51 }, (_, number) => `${number}`);
    const signs = ["dollar", "euro", "sterling", "yen", "indianrupee", "won", "bitcoin"].map((name) => `${name}sign`);
    const weather = "sun.max cloud cloud.sun cloud.rain cloud.heavyrain cloud.snow cloud.bolt cloud.fog cloud.moon";
    const names = [
      ...[..."abcdefghijklmnopqrstuvwxyz".split(""), ...numbers, ...signs].flatMap((name) => [
        `${name}.circle`,
        `${name}.square`,
      ]),
      ...weather.split(" "),
    ].flatMap((name) => [name, `${name}.fill`]);
    const pictures = await Promise.all(names.map(findPicture));
    assert.ok(pictures.every(Boolean));
    assert.equal(new Set(pictures.map((picture) => JSON.stringify(picture))).size, names.length);
  });

  it("finds the filled form wherever the name has its fill", async () => {
    assert.deepEqual(await findPicture("person.fill.badge.plus"), await findPicture("person.badge.plus.fill"));
    assert.deepEqual(await findPicture("square.on.square.fill"), await findPicture("square.fill.on.square.fill"));
    assert.deepEqual(await findPicture("chevron.right.fill"), await findPicture("chevron.right"));
  });

  it("has no picture for a name that is not a symbol's", async () => {
    const names = [
      "",
      "star.fil",
      "trash.nonsense",
      "star.badge.nonsense",
      "Star",
      "constructor",
      "__proto__",
      ".circle",
    ];
    for (const name of [...names, `star${".circle".repeat(1e5)}`]) assert.equal(await findPicture(name), undefined);
  });

  it("suggests the name that a mistaken one meant", async () => {
    const meant = {
      "hart.fill": "heart.fill",
      "star.fil": "star.fill",
      "circle.plus": "plus.circle",
      chevron_right: "chevron.right",
      arrowUp: "arrow.up",
      "magnifying.glass": "magnifyingglass",
    };
    for (const [typed, name] of Object.entries(meant)) assert.ok((await nearestNames(typed)).includes(name), typed);
  });

  it("keeps every shard under 5 kB gzipped", () => {
    const shards = readdirSync(folder).filter((file) => /^(symbols-|common)/.test(file));
    assert.ok(shards.length > 1);
    for (const name of shards) assert.ok(gzipSync(read(name)).length < 5000, name);
  });

  it("carries the licence of each source", () => {
    for (const text of ["Framework7", "Phosphor", "SIL OPEN FONT LICENSE"])
      assert.ok(read("LICENSES.md").includes(text));
  });
});

describe("names", () => {
  it("take variants in Apple's order, and never twice", () => {
    assert.equal(variantName("bell", ["fill", "circle", "slash"]), "bell.slash.circle.fill");
    assert.equal(variantName("heart.fill", "circle"), "heart.circle.fill");
    assert.equal(variantName("plus.circle", ["square", "fill"]), "plus.circle.fill");
    assert.equal(variantName("circle.lefthalf.fill", "fill"), "circle.lefthalf.fill");
    assert.equal(variantName("bell.slash", ["none", "slash"]), "bell.slash");
  });

  it("are spoken as words", () => {
    assert.equal(spokenSymbolName("plus.circle.fill"), "Add");
    assert.equal(spokenSymbolName("mic.slash.fill"), "Microphone slash");
    assert.equal(spokenSymbolName("cloud.sun.fill"), "Cloud sun");
    assert.equal(spokenFileName("/assets/turtle-rock@2x-B3kX9a_c.jpg?v=2"), "turtle rock");
    assert.equal(spokenFileName("lake-mountain.png"), "lake mountain");
    assert.equal(spokenFileName("data:image/png;base64,AAAA"), "");
  });
});
