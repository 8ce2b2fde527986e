import { ElementWrapperBox, isComposing, View, wrap, type Binding, type Page } from "martlet/core";
import { buttonHostKey, buttonStyleKey } from "../../controls/button/button-style.js";
import { button } from "../../controls/button/button.js";
import { borderedFieldKey, StringFieldBox } from "../../controls/fields/field-box.js";
import { FILL } from "../../controls/shared/look.js";
import { systemImage } from "../../images/system-image.js";
import { HStack } from "../../stacks/stacks.js";
import { phrase } from "../../text/phrase.js";
import { Text, type TextContent } from "../../text/text.js";

const STYLE = `.ml-field[type=search]::-webkit-search-cancel-button,.ml-field[type=search]::-webkit-search-decoration{display:none}
ml-search{pointer-events:none}ml-search[data-part=suggestions]{z-index:1}
ml-search[data-part=capsule]{border-radius:10px;pointer-events:auto;cursor:text;
background:${FILL}}
@media(hover:hover),(forced-colors:active){ml-search[data-part=capsule]:has(input:focus-visible){
outline:2px solid light-dark(#0071e399,#409cff99);outline-offset:-1px}}
@media(forced-colors:active){ml-search[data-part=capsule]{border:1px solid}}`;

/** What the parts of a search tell the modifier that shows them. */
export interface SearchController {
  /** The elements of its parts. */
  readonly parts: Set<HTMLElement>;
  /** The field was focused or typed in. */
  begin(): void;
  /** The focus went elsewhere. */
  left(): void;
  submit(): void;
  /** Clears the text and ends the search. Returns false if there was none. */
  cancel(keepsFocus?: boolean): boolean;
}

class SearchFieldBox extends StringFieldBox {
  override createElement(page: Page): HTMLElement {
    const input = super.createElement(page) as HTMLInputElement;
    input.type = "search";
    return input;
  }

  protected override defaultAttributes(): Record<string, string> {
    return { autocomplete: "off", enterkeyhint: "search" };
  }

  override handleEvent(event: Event): void {
    // Enter submits the search, and must not reach the actions that are meant for text fields.
    if (event.type !== "keydown") super.handleEvent(event);
  }
}

interface PartProps {
  readonly search: SearchController;
  readonly part: "bar" | "capsule" | "suggestions";
}

/** Handles the keys and the focus for a part of a search. The field keeps the focus while the others are clicked. */
class PartBox extends ElementWrapperBox<PartProps> {
  override accepts(next: View): boolean {
    return (next.props as PartProps).search === this.props.search;
  }

  override createElement(page: Page): HTMLElement {
    const element = page.createElement("ml-search", STYLE);
    const { part, search } = this.props;
    element.dataset.part = part;
    if (part === "capsule") {
      element.addEventListener("click", () => element.querySelector("input")?.focus());
      return element;
    }
    if (part === "bar") element.role = "search";
    search.parts.add(element);
    for (const type of ["mousedown", "keydown", "focusin", "focusout", "input"]) element.addEventListener(type, this);
    return element;
  }

  handleEvent(event: Event): void {
    const { search } = this.props;
    const isField = (event.target as Element).matches("input[type=search]");
    if (this.isDisposed) return;
    if (event.type === "keydown") this.keyPressed(event as KeyboardEvent, isField);
    else if (event.type === "mousedown") {
      if (!isField) event.preventDefault();
    } else if (event.type === "focusout") {
      const next = (event as FocusEvent).relatedTarget as Node | null;
      if (![...search.parts].some((part) => part.contains(next))) search.left();
    } else if (isField) search.begin();
  }

  private keyPressed(event: KeyboardEvent, isField: boolean): void {
    if (isComposing(event) || event.defaultPrevented) return;
    const { search } = this.props;
    if (event.key === "Escape") {
      if (!search.cancel(isField)) return;
    } else if (event.key === "Enter" && isField) search.submit();
    else if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      const stops = [...search.parts]
        .flatMap((part) => [...part.querySelectorAll<HTMLElement>(part.role ? "input[type=search]" : "button,a")])
        .filter((stop) => !stop.closest("[inert]"));
      const at = stops.indexOf(event.target as HTMLElement);
      const next = at < 0 ? undefined : stops[at + (event.key === "ArrowDown" ? 1 : -1)];
      if (!next) return;
      next.focus();
    } else return;
    event.preventDefault();
  }

  override dispose(): void {
    super.dispose();
    if (this.surface) this.props.search.parts.delete(this.surface.element);
  }
}

/** Describes `content` as a part of a search. */
export function searchPart(content: View, search: SearchController, part: PartProps["part"]): View {
  return wrap(content, PartBox, { search, part });
}

/** The grey field with its symbols, and beside it Cancel while a search is on. */
export function searchField(
  search: SearchController,
  text: Binding<string>,
  prompt: TextContent | Text,
  isSearching: boolean,
  decorate: (input: View) => View,
): View {
  const input = new View(SearchFieldBox, { value: text, kind: "line", prompt }).environment(borderedFieldKey, false);
  const clear = (): string => (text.wrappedValue = "");
  const capsule = HStack(
    { spacing: 6 },
    systemImage("magnifyingglass", "").foregroundStyle("secondaryLabel"),
    decorate(input),
    text.wrappedValue !== "" &&
      button({ action: clear, attributes: { tabindex: "-1" } }, systemImage("xmark.circle.fill", ""))
        .foregroundStyle("gray")
        .accessibilityLabel(phrase`Clear text`),
  ).padding({ top: 7, leading: 7, bottom: 7, trailing: 7 });
  const cancel = isSearching && button({ action: () => search.cancel() }, Text(phrase`Cancel`));
  return HStack({ spacing: 12 }, searchPart(capsule, search, "capsule"), cancel)
    .environment(buttonStyleKey, undefined)
    .environment(buttonHostKey, undefined);
}
