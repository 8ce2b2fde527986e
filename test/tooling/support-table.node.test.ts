import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { fileURLToPath } from "node:url";
import * as martlet from "martlet";
import { environmentKeyNamed } from "../../packages/core/view/environment.js";
import { familiesIn } from "../../scripts/support/families.js";
import { withTable, wronglyLeftOut } from "../../scripts/support/page.js";

const families = familiesIn(fileURLToPath(new URL("../../packages", import.meta.url)));
const all = (column) => families.filter(({ name }) => name !== "data").flatMap((family) => [...family[column]]);
const distinct = (names) => [...new Set(names)].sort();

describe("the support table", () => {
  it("lists what the package exports", () => {
    assert.deepEqual(distinct([...all("exports"), "View", "extendView"]), distinct(Object.keys(martlet)));
  });

  it("lists the methods that every view has", () => {
    const common = all("modifiers").filter((name) => !name.includes("."));
    // `plus` is on every view so that a build can drop it, but its type is Text's alone.
    assert.ok(all("modifiers").includes("Text.plus"));
    assert.deepEqual(
      distinct([...common, "plus", "constructor"]),
      distinct(Object.getOwnPropertyNames(martlet.View.prototype)),
    );
  });

  it("lists only environment values that can be read", () => {
    assert.deepEqual(
      all("environment").filter((name) => !environmentKeyNamed(name)),
      [],
    );
  });

  it("replaces a stale table, and nothing else", () => {
    const fresh = withTable("Before\n<!-- table -->\n| `Gone` |\n<!-- end of table -->\nAfter", families);
    assert.match(fresh, /^Before\n.*`VStack`.*\nAfter$/s);
    assert.doesNotMatch(fresh, /Gone/);
    assert.equal(withTable(fresh, families), fresh);
  });

  it("finds a name that is said to be left out but exists, and not one that is given as a remedy", () => {
    assert.deepEqual(wronglyLeftOut("## Left out\n\n- `Absent`, `padding`: use `frame`.", families), ["padding"]);
  });
});
