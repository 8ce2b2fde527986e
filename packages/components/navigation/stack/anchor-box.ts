import { equalValues, isComposing, isInnermostControl, type Page, type Surface, type TraitKey } from "martlet/core";
import { isModifiedClick } from "../../common/elements.js";
import { ButtonBox, type ButtonProps } from "../../controls/button/button-box.js";
import { controlContextKey } from "../../controls/shared/environment.js";
import { tagTrait } from "../../controls/shared/tag.js";

/** What a navigation link's anchor is configured with. */
export interface AnchorProps extends ButtonProps {
  readonly address: string | undefined;
  readonly tag: { readonly value: unknown } | undefined;
  /** Whether the next column of a split view shows its screen. */
  readonly isCurrent: boolean;
}

// A row forwards plain clicks, but the browser's own menu and new tabs need the anchor itself under the pointer.
const STYLE = `a.ml-row-action[href]::before{content:"";position:absolute;inset:min(-5px,50% - 22px) 0}`;

/** An anchor rather than a button, since a row's link may hold buttons of its own. */
export class AnchorBox extends ButtonBox<AnchorProps> {
  override get name(): string {
    return "NavigationLink";
  }

  protected override propsChanged(previous: AnchorProps): void {
    if (!equalValues(previous.tag, this.props.tag)) this.invalidateTraits();
    this.redraw();
  }

  override trait<T>(key: TraitKey<T>): T {
    return key === tagTrait ? (this.props.tag as T) : super.trait(key);
  }

  protected override createControl(page: Page): HTMLElement {
    const anchor = page.createElement("a", STYLE);
    anchor.dataset.mlControl = "press";
    // Dragging a row swipes or reorders it.
    anchor.draggable = false;
    anchor.addEventListener("keydown", (event) => {
      if (isComposing(event) || event.target !== anchor || event.defaultPrevented) return;
      if (event.key !== " " && (event.key !== "Enter" || anchor.href)) return;
      event.preventDefault();
      anchor.click();
    });
    return anchor;
  }

  override draw(surface: Surface): void {
    super.draw(surface);
    surface.setAttribute("aria-current", this.props.isCurrent && "page");
    if (this.environment.get(controlContextKey) === "row") surface.element.classList.add("ml-row-action");
  }

  protected override drawEnabled(surface: Surface, enabled: boolean): void {
    surface.setAttribute("href", enabled && this.props.address);
    surface.setAttribute("role", "link");
    surface.setAttribute("tabindex", enabled && "0");
    surface.setAttribute("aria-disabled", !enabled && "true");
  }

  override handleEvent(event: Event): void {
    if (event instanceof MouseEvent && event.type === "click") {
      const anchor = event.currentTarget as HTMLAnchorElement;
      if (isModifiedClick(event) && anchor.href && isInnermostControl(anchor, event)) return;
      // Of nested controls only the innermost activates, and cancelling a checkbox's click would undo it.
      if (!(event.target as Element).closest("input,label,select")) event.preventDefault();
    }
    super.handleEvent(event);
  }
}
