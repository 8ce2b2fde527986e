import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, it } from "node:test";
import { buildApp, installedApp } from "../support/installed.js";
import { run } from "../support/project.js";

const compilerOptions = {
  target: "es2023",
  module: "esnext",
  moduleResolution: "bundler",
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

const program = (entry) => `
import { Color, Component, Environment, EnvironmentKey, extendView, Text, view, type View } from "martlet";
import { layoutOf } from "martlet/testing";

declare module "${entry}" {
  interface View {
    framed(inset: number): View;
  }
  interface EnvironmentValues {
    side: number;
  }
}
EnvironmentKey({ name: "side", defaultValue: 1 });
extendView({
  framed(inset: number): View {
    return this.padding(inset);
  },
});

const Square = view(class extends Component {
  @Environment("side") accessor side!: number;
  get body(): View {
    return Color.red.frame({ width: this.side, height: this.side });
  }
});
console.log(JSON.stringify(layoutOf(Square().framed(5).environment("side", 20).framed(1), {}).size));

export function misuse(): void {
  // @ts-expect-error The method's own signature holds, on a Text too.
  Text("a").framed("5");
  // @ts-expect-error So does the value's type.
  Text("a").framed(5).environment("side", "wide");
}`;

for (const entry of ["martlet", "martlet/core"]) {
  describe(`a chain method and an environment value added with declare module "${entry}"`, () => {
    const app = () =>
      installedApp({ "tsconfig.json": { compilerOptions, files: ["main.ts"] }, "main.ts": program(entry) });

    it("type-check against the installed package", async () => {
      const folder = await app();
      assert.equal(await run(folder, "node", join(folder, "node_modules/typescript/bin/tsc")), "");
    });

    it("work in a production build", async () => {
      const folder = await app();
      const chunks = await buildApp(folder, undefined, { modulePreload: false });
      const output = await run(folder, "node", join("dist", chunks.find(({ isEntry }) => isEntry).fileName));
      assert.deepEqual(JSON.parse(output), { width: 32, height: 32 });
    });
  });
}
