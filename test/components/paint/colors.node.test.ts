import assert from "node:assert/strict";
import { describe, it, mock } from "node:test";
import { AnyShapeStyle, Color, HierarchicalShapeStyle, Rectangle } from "martlet";
import { innermost, OffscreenHost } from "martlet/core";
import { contrastRatio, cssColor } from "../../../packages/components/paint/rgba.js";
import { resolvePaint } from "../../../packages/components/paint/style.js";

function paintOf(style, modify = (view) => view) {
  const host = new OffscreenHost(modify(Rectangle()), {});
  const paint = resolvePaint(style, innermost(host.window.children[0].children[0]).environment);
  host.close();
  return paint;
}
const css = (style, modify?) => cssColor(paintOf(style, modify).color);
const dark = (view) => view.environment("colorScheme", "dark");

describe("colours", () => {
  it("have the system's light and dark values", () => {
    assert.deepEqual([css("red"), css(Color.red, dark)], ["rgb(255,56,60)", "rgb(255,66,69)"]);
    assert.deepEqual([css("systemBlue"), css(Color.secondary)], ["rgb(0,136,255)", "rgba(60,60,67,0.6)"]);
    assert.equal(css(Color({ light: "#123", dark: "#456" }), dark), "rgb(68,85,102)");
  });

  it("are made from parts, faded and mixed", () => {
    assert.equal(css(Color({ red: 1, green: 0.5, blue: 0 }).opacity(0.5)), "rgba(255,128,0,0.5)");
    assert.equal(css(Color({ hue: 1 / 3, saturation: 1, brightness: 0.8 })), "rgb(0,204,0)");
    assert.equal(css(Color("#f00").mix({ with: "#00f", by: 0.25 })), "rgb(191,0,64)");
    assert.equal(css(Color("#f00").mix({ with: "clear", by: 0.5 })), "rgba(255,0,0,0.5)");
  });

  it("repair bad numbers and names, and warn", () => {
    const warn = mock.method(console, "warn", () => {});
    assert.equal(css(Color({ red: NaN, green: 200, blue: -1 })), "rgb(0,255,0)");
    for (const name of ["red;background:url(x)", "__proto__", "#12", 7]) assert.equal(css(name), css("gray"));
    assert.equal(warn.mock.callCount(), 6);
    assert.match(warn.mock.calls[1].arguments[0], /green is over 1.*Divide bytes by 255/);
    warn.mock.restore();
  });

  it("meet WCAG AA on every system background when more contrast is asked for", () => {
    const hues = "red orange yellow green mint teal cyan blue indigo purple pink brown gray".split(" ");
    const backgrounds = ["systemBackground", "secondarySystemBackground", "tertiarySystemBackground", "systemGray5"];
    for (const scheme of ["light", "dark"]) {
      const modify = (view) => view.environment("colorScheme", scheme).environment("colorSchemeContrast", "increased");
      for (const name of [...hues, "primary", "secondary", "tertiary", "placeholder", "link", "tint"]) {
        for (const background of backgrounds) {
          const ratio = contrastRatio(paintOf(name, modify).color, paintOf(background, modify).color);
          assert.ok(ratio >= 4.5, `${scheme} ${name} on ${background}: ${ratio}`);
        }
      }
    }
    assert.equal(contrastRatio([118, 118, 118, 1], [255, 255, 255, 1]).toFixed(2), "4.54");
  });
});

describe("styles", () => {
  it("take their levels from the foreground style", () => {
    assert.equal(
      css("foreground", (view) => view.foregroundStyle("secondary").foregroundStyle("#f00")),
      "rgba(255,0,0,0.6)",
    );
    assert.equal(
      css("secondary", (view) => view.foregroundStyle("#f00", "#0f0")),
      "rgb(0,255,0)",
    );
    assert.equal(
      css("foreground", (view) => view.foregroundColor("secondary").foregroundStyle("#f00")),
      css(Color.secondary),
    );
  });

  it("follow the colour scheme where they are used, not where they are set", () => {
    assert.equal(
      css("foreground", (view) => dark(view).foregroundStyle("red")),
      "rgb(255,66,69)",
    );
  });

  it("may refer to the style that they replace", () => {
    const faded = (view) => view.foregroundStyle(HierarchicalShapeStyle.primary.opacity(0.5)).foregroundStyle("#f00");
    assert.equal(css("foreground", faded), "rgba(255,0,0,0.5)");
    assert.equal(
      css("tint", (view) => view.tint("foreground").foregroundStyle("tint").tint(Color.accentColor)),
      css("blue"),
    );
  });

  it("read the tint and the background style, and keep them where given undefined", () => {
    assert.equal(
      css(Color.accentColor, (view) => view.tint(undefined).tint("#0f0")),
      "rgb(0,255,0)",
    );
    assert.equal(
      css(AnyShapeStyle("background").opacity(0.5), (view) => view.backgroundStyle("#00f")),
      "rgba(0,0,255,0.5)",
    );
  });

  it("are set by the deprecated modifiers too", () => {
    assert.equal(
      css("tint", (view) => view.accentColor("red").colorScheme("dark")),
      "rgb(255,66,69)",
    );
  });

  it("can be an app's own", () => {
    assert.equal(css({ resolve: () => "#010203" }), "rgb(1,2,3)");
  });

  it("make materials opaque when transparency is reduced", () => {
    assert.ok(paintOf("thinMaterial").blur > 0);
    const solid = paintOf("thinMaterial", (view) => view.environment("accessibilityReduceTransparency", true));
    assert.deepEqual([solid.blur, solid.color[3]], [undefined, 1]);
  });
});
