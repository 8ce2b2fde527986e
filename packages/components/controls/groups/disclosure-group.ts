import {
  $,
  Component,
  Deferred,
  extendView,
  Group,
  observable,
  view,
  withAnimation,
  type ContentOption,
} from "martlet/core";
import type { Binding, LaterContent, View } from "martlet/core";
import { Spacer } from "../../stacks/spacer.js";
import { HStack, VStack } from "../../stacks/stacks.js";
import type { TextContent } from "../../text/text.js";
import { button } from "../button/button.js";
import { asRow, labelOf, parseArguments, type LabelOptions } from "../shared/arguments.js";
import { builtIn, checkBinding, control, styledBody } from "../shared/control.js";
import { controlContextKey } from "../shared/environment.js";
import { styleProtocol, withStyle, type Style, type StyleKey, type StyleProtocol } from "../shared/style.js";
import { disclosureChevron } from "./chevron.js";
import { TitledConfiguration, type Titled } from "./titled-content.js";

const INDENT = 20;

interface DisclosureProps extends Titled {
  readonly isExpanded: Binding<boolean>;
}

/** What a `DisclosureGroupStyle` is given. */
export class DisclosureGroupStyleConfiguration extends TitledConfiguration {
  /** @internal */
  declare readonly parts: DisclosureProps;

  /** Whether the content shows. Assign to it to change that. */
  get isExpanded(): boolean {
    return this.parts.isExpanded.wrappedValue;
  }

  set isExpanded(isExpanded: boolean) {
    this.parts.isExpanded.wrappedValue = isExpanded;
  }
}

/** A look for disclosure groups. */
export interface DisclosureGroupStyle extends Style<DisclosureGroupStyleConfiguration> {}

/** Makes a look for disclosure groups. */
export const DisclosureGroupStyle: StyleProtocol<DisclosureGroupStyleConfiguration, DisclosureGroupStyle> =
  /* @__PURE__ */ styleProtocol();

const styleKey: StyleKey<DisclosureGroupStyle> = { defaultValue: undefined };

const Disclosure = /* @__PURE__ */ control<DisclosureProps>("Disclosure", (props, { read }) => {
  const { label, content, isExpanded: binding } = props;
  const isExpanded = !!binding.wrappedValue;
  const isRow = read(controlContextKey) === "row";
  const chevron = disclosureChevron(isExpanded);
  const title = isRow ? asRow(label).foregroundStyle("label") : asRow(label);
  const action = (): void => withAnimation(() => void (binding.wrappedValue = !binding.wrappedValue));
  const header = button(
    { action, attributes: { "aria-expanded": String(isExpanded) } },
    HStack({ spacing: 0 }, title, Spacer(), chevron).padding("vertical", isRow ? 0 : 6),
  ).buttonStyle("automatic");
  // In a list, the header and each view of the content are rows of their own.
  if (isRow) return [header, isExpanded && Group(content).padding("leading", INDENT)];
  return VStack({ spacing: 4 }, header, isExpanded && VStack(content));
});

const AUTOMATIC = /* @__PURE__ */ builtIn<DisclosureGroupStyleConfiguration>(({ parts }) => Disclosure(parts));

const Styled = /* @__PURE__ */ control<DisclosureProps>("DisclosureGroup", (props, scope) => {
  checkBinding(props.isExpanded, "DisclosureGroup's isExpanded");
  return styledBody(scope, styleKey, AUTOMATIC, new DisclosureGroupStyleConfiguration(props));
});

const SelfContained = /* @__PURE__ */ view(
  class extends Component<Titled> {
    private readonly state = observable({ isExpanded: false });

    get body(): View {
      return Styled({ ...this.props, isExpanded: $(this.state).isExpanded });
    }
  },
  "Collapsible",
);

/** Labelled arguments of `DisclosureGroup`. */
export interface DisclosureGroupOptions extends LabelOptions, ContentOption<LaterContent> {
  /** Whether the content shows. Without it, the group keeps that itself, and starts closed. */
  readonly isExpanded?: Binding<boolean>;
}

/**
 * A header that shows or hides its content. Content given as a function is not built until it shows.
 *
 * ```ts
 * DisclosureGroup("Advanced", Toggle("Logging", { isOn: $(this).logs }));
 * ```
 */
export function DisclosureGroup(title: TextContent, options: DisclosureGroupOptions, ...content: LaterContent[]): View;
export function DisclosureGroup(title: TextContent, ...content: LaterContent[]): View;
/** Inside a style: the same group, in the next style out. */
export function DisclosureGroup(configuration: DisclosureGroupStyleConfiguration): View;
export function DisclosureGroup(options: DisclosureGroupOptions, ...content: LaterContent[]): View;
export function DisclosureGroup(...args: unknown[]): View {
  if (args[0] instanceof DisclosureGroupStyleConfiguration) return Styled(args[0].parts);
  const parsed = parseArguments<DisclosureGroupOptions>(args);
  const deferred = (parsed.trailing as LaterContent) ?? parsed.options.content;
  const later = deferred && Deferred(deferred);
  const parts = { label: labelOf(parsed), content: [...parsed.content, later] };
  const { isExpanded } = parsed.options;
  return isExpanded === undefined ? SelfContained(parts) : Styled({ ...parts, isExpanded });
}

declare module "martlet/core" {
  interface View {
    /** Sets the look of the disclosure groups inside. */
    disclosureGroupStyle(style: "automatic" | DisclosureGroupStyle): View;
  }
}

extendView({
  disclosureGroupStyle(style): View {
    return withStyle(this, styleKey, style, { automatic: undefined }, "disclosure group style");
  },
});
