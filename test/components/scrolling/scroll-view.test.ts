import { expect } from "chai";
import { Color, ForEach, HStack, mount, range, ScrollView, VStack } from "martlet";
import { until, wheel } from "../../support/browser.js";
let app;
afterEach(() => app?.unmount());
const rect = (id) => document.querySelector(`[data-testid="${id}"]`).getBoundingClientRect();
it("scrolls under a bar, and insets its content by it", async () => {
  app = mount(
    ScrollView(
      VStack(
        { spacing: 0 },
        ForEach(range(0, 40), (n) => Color.red.frame({ height: 50 }).accessibilityIdentifier(`r${n}`)),
      ),
    ).safeAreaInset({ edge: "top", spacing: 0 }, Color.blue.frame({ height: 44 })),
    document.body,
  );
  const scroller = document.querySelector("ml-scroll");
  expect([scroller.getBoundingClientRect().top, rect("r0").top, scroller.scrollHeight]).to.eql([0, 44, 2044]);
  scroller.scrollTop = 100;
  await until(() => rect("r0").top === -56);
});
it("opens at the right in a right-to-left layout", () => {
  app = mount(
    ScrollView(
      "horizontal",
      HStack(
        { spacing: 0 },
        ForEach(range(0, 40), (n) => Color.red.frame({ width: 50 }).accessibilityIdentifier(`r${n}`)),
      ),
    ).environment("layoutDirection", "rightToLeft"),
    document.body,
  );
  expect([rect("r0").right, document.querySelector("ml-scroll").scrollWidth]).to.eql([800, 2000]);
});
