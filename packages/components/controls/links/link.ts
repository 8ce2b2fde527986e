import { View, type Content, type Page, type Surface } from "martlet/core";
import type { TextContent } from "../../text/text.js";
import { followLink, leavesSite } from "../../url/open-url.js";
import { safeURL } from "../../url/safe-url.js";
import { ButtonBox, type ButtonProps } from "../button/button-box.js";
import { buttonHostKey } from "../button/button-style.js";
import { asRow, labelOf, parseArguments, type LabelOptions } from "../shared/arguments.js";
import { isEnabled } from "../shared/environment.js";

interface LinkProps extends ButtonProps {
  /** None if the destination was refused. */
  readonly href: string | undefined;
}

/** An anchor that takes button styles. */
class LinkBox extends ButtonBox<LinkProps> {
  override get name(): string {
    return "Link";
  }

  protected override propsChanged(): void {
    this.redraw();
  }

  protected override createControl(page: Page): HTMLElement {
    return page.createElement("a");
  }

  protected override drawEnabled(surface: Surface, enabled: boolean): void {
    const href = enabled ? this.props.href : undefined;
    surface.setAttribute("href", href);
    surface.setAttribute("target", href !== undefined && leavesSite(href) && "_blank");
    surface.setAttribute("rel", "noopener");
    // An anchor with no address has no role of its own.
    surface.setAttribute("role", href === undefined && "link");
    surface.setAttribute("aria-disabled", href === undefined && "true");
  }

  override trigger(): void {
    this.surface?.element.click();
  }

  override handleEvent(event: Event): void {
    // Where a primitive style decides, the pointer's own click must not follow the link.
    if (event.type === "click" && this.isPrimitive && (event as MouseEvent).detail > 0) event.preventDefault();
    super.handleEvent(event);
  }

  protected override clicked(event: MouseEvent): void {
    const { environment } = this;
    const { href } = this.props;
    if (href === undefined || !isEnabled(environment)) return;
    this.run(() => followLink(event, href, environment));
    // An anchor that has left the document goes nowhere, so a menu closes only after the click is over.
    const host = environment.get(buttonHostKey);
    if (host?.perform) setTimeout(() => this.run(() => host.perform?.(() => {}, undefined)));
  }
}

/** Labelled arguments of `Link`. */
export interface LinkOptions extends LabelOptions {
  /** Where it leads. A URL that could run script is refused, and the link is disabled. */
  readonly destination: string | URL;
}

/**
 * A real anchor. Another site opens in a new tab; set `openURL` to decide otherwise.
 *
 * ```ts
 * Link("Manual", { destination: "https://example.com/manual" });
 * ```
 */
export function Link(title: TextContent, options: LinkOptions): View;
export function Link(options: LinkOptions, ...label: Content[]): View;
export function Link(...args: unknown[]): View {
  const parsed = parseArguments<LinkOptions>(args);
  const props: LinkProps = { action: undefined, href: safeURL(parsed.options.destination!) };
  return new View(LinkBox, props, asRow(labelOf(parsed, parsed.content)));
}
