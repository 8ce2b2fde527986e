import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { runInThisContext } from "node:vm";
import { build, transformSync } from "esbuild";
import * as core from "martlet/core";
import { mendClassBindings, STATICS_AFTER_DECORATORS } from "../../../packages/core/vite/class-bindings.js";
import { isCollected, watch } from "../../support/watch.js";

const { $, isObserved, Observable, observable } = core;

function compileModels(useDefineForClassFields) {
  const source = readFileSync(new URL("models.ts", import.meta.url), "utf8");
  const tsconfigRaw = { compilerOptions: { useDefineForClassFields } };
  const { code } = transformSync(source, {
    loader: "ts",
    target: "es2022",
    format: "cjs",
    supported: STATICS_AFTER_DECORATORS,
    tsconfigRaw,
  });
  const module = { exports: {} };
  runInThisContext(`(module, require) => { "use strict"; ${mendClassBindings(code)} }`)(module, () => core);
  return module.exports;
}

for (const useDefine of [true, false]) {
  describe(`a model, with useDefineForClassFields ${useDefine ? "on" : "off"},`, () => {
    const { Cart, GiftCart, Legacy } = compileModels(useDefine);

    it("tracks each field on its own, through getters, arrow functions and a captured this", () => {
      const cart = new Cart();
      const [total, name] = [watch(() => cart.total), watch(() => cart.name)];
      cart.add(3);
      assert.deepEqual([total.value, name.runs], [3, 1]);
      cart.rename("mine");
      assert.deepEqual([total.runs, name.value], [2, "mine"]);
      $(cart).name.wrappedValue = "bound";
      assert.equal(name.value, "bound");
    });

    it("tracks an optional field that has no initializer", () => {
      const cart = new GiftCart();
      const coupon = watch(() => cart.coupon);
      for (const value of ["A", "B", undefined]) {
        cart.coupon = value;
        assert.equal(coupon.value, value);
      }
    });

    it("is still an ordinary instance of its class", () => {
      const cart = new GiftCart();
      assert.ok(cart instanceof GiftCart && cart instanceof Cart && Cart.shared instanceof Cart);
      assert.ok(!(new Cart() instanceof GiftCart));
      assert.deepEqual([cart.constructor, GiftCart.name, cart.nextSecret()], [GiftCart, "GiftCart", 2]);
      assert.ok(Cart.made > 1);
      assert.deepEqual(JSON.parse(JSON.stringify(cart)), { name: "gift", items: [1], cache: [], note: "", draft: {} });
    });

    it("tracks the instances that its own class makes", () => {
      for (const cart of [Cart.sample(), Cart.shared]) {
        const total = watch(() => cart.total);
        cart.add(2);
        assert.equal(total.value, 2);
      }
    });

    it("tracks a subclass's own and overridden fields", () => {
      const cart = new GiftCart();
      const [name, note] = [watch(() => cart.name), watch(() => cart.note)];
      Object.assign(cart, { name: "a", note: "b" });
      assert.deepEqual([name.value, note.value], ["a", "b"]);
    });

    it("leaves ignored fields alone", () => {
      const cart = new GiftCart();
      const ignored = watch(() => [cart.cache.length, cart.handle, cart.draft]);
      Object.assign(cart, { cache: [1], handle: 1, draft: {} });
      assert.deepEqual([ignored.runs, isObserved(cart.cache), isObserved(cart.draft)], [1, false, false]);
    });

    it("can be made in a body, which neither reads nor writes by it", () => {
      const body = watch(() => new GiftCart());
      assert.deepEqual([body.dependencies, body.writes], [0, []]);
    });

    it("tracks only the @Published fields of an ObservableObject", () => {
      const model = new Legacy();
      const readers = [
        () => model.plain.length,
        () => model.marked.length,
        () => model.optional,
        () => model.unmarked,
      ].map(watch);
      model.plain.push(2);
      model.marked.push(2);
      model.optional = model.unmarked = 2;
      assert.deepEqual(
        readers.map((reader) => reader.value),
        [2, 2, 2, 1],
      );
    });

    it("is collected", async () => {
      const reference = new WeakRef(new Cart());
      watch(() => reference.deref().total).stop();
      assert.ok(await isCollected(reference));
    });
  });
}

describe("observable", () => {
  it("observes plain data through a proxy, and an instance in place", () => {
    class Game {
      score = 0;
    }
    const [data, game] = [observable({ n: 0 }), new Game()];
    assert.equal(observable(game), game);
    const sum = watch(() => data.n + game.score);
    data.n = 1;
    assert.equal(sum.value, 1);
    game.score = 2;
    assert.equal(sum.value, 3);
    assert.throws(() => observable(3), /needs an object, but got 3/);
  });
});

describe("@Observable", () => {
  it("tracks a class's own instances without the Vite plugin, once they are static fields or in state", () => {
    @Observable
    class Tally {
      static shared = new Tally();
      n = 0;
      copy() {
        return new Tally();
      }
    }
    const state = observable({ copy: Tally.shared.copy() });
    const sum = watch(() => Tally.shared.n + state.copy.n);
    state.copy.n = 1;
    assert.equal(sum.value, 1);
    Tally.shared.n = 2;
    assert.equal(sum.value, 3);
  });

  it("works on a subclass of one of the platform's classes", () => {
    @Observable
    class Bell extends EventTarget {
      rings = 0;
    }
    const bell = new Bell();
    const rings = watch(() => bell.rings);
    bell.addEventListener("ring", () => bell.rings++);
    bell.dispatchEvent(new Event("ring"));
    assert.equal(rings.value, 1);
  });
});

describe("a bundle", () => {
  async function holdsRxjs(names) {
    const { metafile } = await build({
      stdin: {
        contents: `export { ${names} } from "martlet/core";`,
        resolveDir: fileURLToPath(new URL(".", import.meta.url)),
      },
      bundle: true,
      write: false,
      metafile: true,
      format: "esm",
      conditions: ["source", "module"],
      logLevel: "silent",
    });
    const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
    return inputs.some(([path, { bytesInOutput }]) => path.includes("/rxjs/") && bytesInOutput > 0);
  }

  it("holds rxjs only if it uses publisher", async () => {
    assert.deepEqual([await holdsRxjs("State, Observable, $"), await holdsRxjs("publisher")], [false, true]);
  });
});
