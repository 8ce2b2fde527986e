import {
  View,
  WrapperBox,
  ZERO_SIZE,
  type Box,
  type Content,
  type Guide,
  type Page,
  type Placer,
  type Proposed,
  type Size,
  type Surface,
} from "martlet/core";
import { hasContent } from "../../common/content.js";
import { withBackground } from "../../layout/secondary.js";
import { HStack, VStack } from "../../stacks/stacks.js";
import type { ControlScope } from "./control.js";
import { isEnabled, labelsHiddenKey } from "./environment.js";
import { labelRow } from "./label-row.js";
import { UNSELECTABLE } from "./look.js";

const STYLE = `.ml-label{${UNSELECTABLE};cursor:inherit}.ml-label[aria-disabled]{opacity:.4}`;

interface LabelProps {
  readonly controlId: string;
  readonly isHidden: boolean;
}

/** A `<label>` around views. A hidden one takes no room, but still names its control. */
class LabelBox extends WrapperBox<LabelProps> {
  protected override measure(width: Proposed, height: Proposed): Size {
    return this.props.isHidden ? ZERO_SIZE : super.measure(width, height);
  }

  protected override arrange(size: Size, width: Proposed, height: Proposed, place: Placer): void {
    const child: Box = this.child;
    if (this.props.isHidden) place(child, 0, 0, child.sizeThatFits(undefined, undefined), undefined, undefined);
    else place(child, 0, 0, size, width, height);
  }

  override definesGuide(guide: Guide): boolean {
    return !this.props.isHidden && super.definesGuide(guide);
  }

  override createElement(page: Page): HTMLElement {
    const label = page.createElement("label", STYLE);
    label.className = "ml-label";
    return label;
  }

  override draw(surface: Surface): void {
    const { controlId, isHidden } = this.props;
    surface.setAttribute("id", labelId(controlId));
    surface.setAttribute("for", controlId);
    surface.setAttribute("aria-disabled", !isEnabled(this.environment) && "true");
    surface.setStyle("display", isHidden ? "none" : undefined);
  }
}

function labelId(controlId: string): string {
  return `${controlId}-label`;
}

/** What ties a native element to its label. */
export interface Naming {
  readonly id: string;
  /** For `aria-labelledby`; none if the control has no label. */
  readonly labelledBy: string | undefined;
}

/** The ids for a control with this label. */
export function naming({ id }: ControlScope, label: Content): Naming {
  return { id, labelledBy: hasContent(label) ? labelId(id) : undefined };
}

/** A title, and under it any further views as its subtitles. */
export function titleAndSubtitles(label: Content): View {
  const [title, ...rest] = (Array.isArray(label) ? label : [label]) as Content[];
  const subtitles = rest.map((part) => part instanceof View && part.font("subheadline").foregroundStyle("secondary"));
  return VStack({ alignment: "leading", spacing: 2 }, title, ...subtitles);
}

/** A control's label, shown. */
export function visibleLabel({ id }: ControlScope, label: Content): View {
  return new View(LabelBox, { controlId: id, isHidden: false }, titleAndSubtitles(label));
}

/** A control whose label is for screen readers only. */
export function withHiddenLabel({ id }: ControlScope, label: Content, control: View): View {
  const hidden = hasContent(label) && new View(LabelBox, { controlId: id, isHidden: true }, HStack(label));
  return withBackground(control, [hidden]);
}

/** A row with the label at its leading edge and the control at the other; under `labelsHidden`, the control alone. */
export function labelledRow(scope: ControlScope, label: Content, control: View, isWide = false): View {
  if (scope.read(labelsHiddenKey)) return withHiddenLabel(scope, label, control);
  return labelRow(scope, hasContent(label) && visibleLabel(scope, label), control, isWide);
}
