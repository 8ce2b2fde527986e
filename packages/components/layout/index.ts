import "./alignment-guide.js";
import "./frame.js";
import "./padding.js";
import "./placement.js";
import "./safe-area.js";
import "./sizing.js";

export { AnyLayout, HStackLayout, Layout, VStackLayout, ZStackLayout } from "./custom-layout.js";
export type { LayoutContext, LayoutSubviews, LayoutView } from "./custom-layout.js";
export type { FixedFrame, FlexibleFrame } from "./frame.js";
export type { SafeAreaInsetOptions, SafeAreaRegions } from "./safe-area.js";
export type { ContentMode } from "./sizing.js";
export { LayoutValueKey, type LayoutSubview, type ProposalLike, type ViewSpacing } from "./subview.js";
export { ViewThatFits } from "./view-that-fits.js";
export { ProposedViewSize, type LayoutProposal } from "./proposal.js";
