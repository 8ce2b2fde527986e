import { Animation, asColumn, systemKeys } from "martlet/core";
import type { Content, Environment, Page, Placer, Proposed, Size, Surface, View, ViewNode } from "martlet/core";
import { uniqueId } from "../../common/elements.js";
import { buttonHostKey, type ButtonHost } from "../../controls/button/button-style.js";
import { isEnabled } from "../../controls/shared/environment.js";
import { FILL, TRACK } from "../../controls/shared/look.js";
import { StyleLink } from "../../controls/shared/style.js";
import { foregroundKey } from "../../paint/style.js";
import {
  alignmentKey,
  fontKey,
  italicKey,
  lineLimitKey,
  redactionKey,
  reservedLinesKey,
} from "../../text/text-environment.js";
import { strikethroughKey, textCaseKey, underlineKey, weightKey } from "../../text/text-environment.js";
import { isTextContent, plainString, TextView } from "../../text/text.js";
import { withTypeUpTo } from "../../text/type-limit.js";
import type { Dialog } from "../dialog.js";
import { resetting } from "../environment.js";
import { COMPACT_WIDTH, PresentationLayer } from "../layer.js";
import { presented, type Showing } from "../presenter.js";
import { AlertBox } from "./alert-box.js";
import { alertButtonStyle, alertView, type AlertContent } from "./alert-content.js";

const WIDTH = 299;
const MARGIN = 10;
/** It keeps its width, so its text stops at about twice the usual size, where its buttons are still in sight. */
const LARGEST_TYPE = "accessibility2";

const STYLE = `.ml-dialog.ml-alert{border-radius:34px;background:light-dark(#fafafaeb,#262628f0);
backdrop-filter:blur(24px) saturate(1.8);box-shadow:0 0 0 .5px light-dark(#0000001a,#ffffff2e),0 16px 60px #00000030}
.ml-dialog.ml-alert>div:first-of-type{overflow:hidden auto;overscroll-behavior:contain;scrollbar-width:thin;border-radius:inherit;
scrollbar-color:#8e8e9399 transparent}
.ml-alert .ml-button{border-radius:24px;background:${FILL}}.ml-alert .ml-button:disabled{opacity:.45}
@media(hover:hover){.ml-alert .ml-button:enabled:hover{background:${TRACK}}}
.ml-alert .ml-button:enabled:active{background:light-dark(#7878804d,#78788080)}
.ml-alert .ml-field[data-bordered]{border-radius:10px}
@media(prefers-contrast:more),(prefers-reduced-transparency){.ml-dialog.ml-alert{background:light-dark(#fff,#1c1c1e)}}
@media(forced-colors:active){.ml-alert .ml-button:not(:focus-visible){outline:1px solid}}`;

/** What an alert or a confirmation dialog is configured with. */
export interface AlertProps {
  readonly showing: Showing;
  readonly isConfirmation: boolean;
  /** Runs as a body does. */
  describe(): AlertContent;
}

/** An alert looks the same whatever text styles its presenter is under, and can always be answered. */
function plainEnvironment(environment: Environment): Environment {
  const textKeys = [fontKey, weightKey, italicKey, lineLimitKey, alignmentKey, textCaseKey, redactionKey];
  const lineKeys = [underlineKey, strikethroughKey, reservedLinesKey];
  const plain = resetting(environment, [...textKeys, ...lineKeys, foregroundKey, systemKeys.isEnabled]);
  return withTypeUpTo(plain, LARGEST_TYPE);
}

function alertIn(node: ViewNode | undefined): AlertBox | undefined {
  return !node || node instanceof AlertBox ? node : alertIn(node.childNodes[0]);
}

/** An alert, or a confirmation dialog, which on a phone rises from the bottom. */
export class AlertLayer extends PresentationLayer<AlertProps> {
  private readonly messageId = uniqueId();
  private title = "";
  private isAtBottom = false;
  private built: { from: View; content: View } | undefined;
  private environments: [outer: Environment, inner: Environment] | undefined;
  private readonly buttonHost: ButtonHost = {
    style: new StyleLink(alertButtonStyle, undefined),
    perform: (action) => {
      const { showing } = this.props;
      if (showing.isLeaving) return;
      // The action comes first, since it may need the item that dismissing clears.
      action();
      showing.dismiss();
    },
  };

  protected override get motion(): Animation {
    return Animation.smooth({ duration: this.isAtBottom ? 0.3 : 0.2 });
  }

  private get alert(): AlertBox | undefined {
    return alertIn(this.panel);
  }

  protected override build(): void {
    const { environment, view } = this;
    if (this.environments?.[0] !== environment) {
      this.environments = [environment, plainEnvironment(environment).with(buttonHostKey, this.buttonHost)];
    }
    if (this.built?.from !== view)
      this.built = { from: view, content: presented(this.props.showing, () => this.body()) };
    this.setPanel(asColumn(this.built.content), this.environments[1]);
  }

  private body(): Content {
    const content = this.props.describe();
    const { title } = content;
    this.title = isTextContent(title) || title instanceof TextView ? plainString(title, this.environment) : "";
    if (this.dialog) this.panel.redraw();
    return alertView(content, this.props.isConfirmation, this.messageId);
  }

  protected override arrange(size: Size, _width: Proposed, _height: Proposed, place: Placer): void {
    const { top, bottom } = this.screenInsets;
    this.isAtBottom = this.props.isConfirmation && size.width < COMPACT_WIDTH;
    const width = Math.max(0, Math.min(size.width - 2 * MARGIN, this.isAtBottom ? Infinity : WIDTH));
    const room = Math.max(0, size.height - top - bottom - 2 * MARGIN);
    const height = Math.min(room, this.content.sizeThatFits(width, undefined).height);
    const y = top + MARGIN + (room - height) * (this.isAtBottom ? 1 : 0.5);
    this.placePanel({ x: (size.width - width) / 2, y, width, height }, place, true);
  }

  override createDialog(page: Page): Dialog {
    const dialog = super.createDialog(page);
    page.addStyles(STYLE);
    dialog.element.classList.add("ml-alert");
    dialog.element.role = "alertdialog";
    return dialog;
  }

  override drawPanel(surface: Surface): void {
    surface.setAttribute("aria-label", this.title || undefined);
  }

  override contentChanged(): void {
    const message = this.dialog?.content.querySelector(`#${this.messageId}`);
    this.panel.surface?.setAttribute("aria-describedby", message?.id);
  }

  override drawProgress(): void {
    if (!this.dialog) return;
    const { style } = this.dialog.element;
    const { progress, isAtBottom } = this;
    const away = 1 - progress;
    style.translate = isAtBottom && away ? `0 ${away * (this.size.height - this.panel.y)}px` : "";
    style.opacity = !isAtBottom && away ? String(progress) : "";
    style.scale = !isAtBottom && away && !this.props.showing.isLeaving ? String(1 + away * 0.12) : "";
    this.dim(progress);
  }

  initialFocus(): (HTMLElement | undefined)[] {
    const field = this.dialog?.content.querySelector<HTMLInputElement>("input,textarea") ?? undefined;
    field?.select();
    // Of several choices none is the default, so Enter must not pick one.
    const preferred = this.props.isConfirmation ? undefined : this.alert?.defaultButton;
    const shortcut = this.dialog?.content.querySelector<HTMLElement>('[aria-keyshortcuts="Enter"]') ?? undefined;
    return [field, shortcut, preferred?.surface?.element, this.alert?.cancelButton?.surface?.element];
  }

  entered(event: KeyboardEvent): void {
    const [target] = event.composedPath();
    if (this.props.isConfirmation || !(target instanceof HTMLInputElement || target === this.dialog?.content)) return;
    // Focus is about to return to a button, which the same press would otherwise click.
    event.preventDefault();
    this.alert?.defaultButton?.trigger();
  }

  override escaped(): void {
    const button = this.alert?.cancelButton;
    if (button && isEnabled(button.environment)) button.trigger();
    else this.props.showing.dismiss();
  }

  override clickedOutside(): void {
    if (this.props.isConfirmation) this.escaped();
  }
}
