import {
  extendView,
  LayerBox,
  pageOf,
  PreferenceKey,
  systemKeys,
  TransparentNode,
  View,
  type ColorScheme,
  type Page,
} from "martlet/core";
import { oneOf } from "../common/checked-arguments.js";

/** The colour scheme that content asks for. A presentation reads it to colour its own background to match. */
export const preferredColorSchemeKey = /* @__PURE__ */ PreferenceKey<ColorScheme | undefined>({
  defaultValue: undefined,
  reduce: (value, nextValue) => value ?? nextValue(),
});

const askers = new WeakMap<Page, Set<PreferredSchemeNode>>();

class PreferredSchemeNode extends TransparentNode<ColorScheme | undefined> {
  /** The page whose scheme it sets. In a presentation, or off screen, it sets only its content's. */
  private get page(): Page | undefined {
    return this.closest(LayerBox) ? undefined : pageOf(this);
  }

  override update(): void {
    const { environment, props } = this;
    this.setChild(
      0,
      this.view.content,
      props && !this.page ? environment.with(systemKeys.colorScheme, props) : environment,
    );
    this.tellPage();
  }

  protected override activeChanged(): void {
    this.tellPage();
  }

  override dispose(): void {
    super.dispose();
    this.tellPage();
  }

  private tellPage(): void {
    const { page } = this;
    if (!page) return;
    const nodes = askers.get(page) ?? new Set();
    askers.set(page, nodes);
    if (this.isActive && this.props) nodes.add(this);
    else nodes.delete(this);
    // As with any preference, the outermost wins.
    let winner: PreferredSchemeNode | undefined;
    for (const node of nodes) if (!winner || node.depth < winner.depth) winner = node;
    page.override(systemKeys.colorScheme, winner?.props);
  }
}

declare module "martlet/core" {
  interface View {
    /** Makes the window, or the presentation that the view is in, light or dark. `undefined` follows the system. */
    preferredColorScheme(scheme: ColorScheme | null | undefined): View;
  }
}

extendView({
  preferredColorScheme(given): View {
    const scheme = given == null ? undefined : oneOf<ColorScheme>(given, ["light", "dark"], "preferredColorScheme");
    const content = this.transformPreference(preferredColorSchemeKey, (inner) => scheme ?? inner);
    return new View(PreferredSchemeNode, scheme, content);
  },
});
