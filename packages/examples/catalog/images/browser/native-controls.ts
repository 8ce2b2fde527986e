// A search field and a button as primitives of the app's own, which shows how a Box hosts a native element.
import { Box, View, type Page, type Proposed, type Size, type Surface } from "martlet/core";

const STYLE = `
.symbol-control{box-sizing:border-box;margin:0;border:0;border-radius:10px;padding:0 12px;font:17px system-ui;
  background:rgb(118 118 128/.16);color:inherit}
button.symbol-control{padding:0;color:#08f;font-size:22px;cursor:pointer}
button.symbol-control:disabled{color:gray;opacity:.5;cursor:default}`;

class SearchBox extends Box<{ label: string; onInput: (text: string) => void }> {
  protected override measure(width: Proposed): Size {
    return { width: width ?? 200, height: 40 };
  }

  override createElement(page: Page): HTMLElement {
    const input = page.createElement("input", STYLE);
    const { label } = this.props;
    Object.assign(input, { type: "search", className: "symbol-control", placeholder: label, ariaLabel: label });
    input.addEventListener("input", () => this.run(this.props.onInput, input.value));
    return input;
  }
}

class PageButtonBox extends Box<{ label: string; glyph: string; action: (() => void) | undefined }> {
  protected override measure(): Size {
    return { width: 40, height: 40 };
  }

  override createElement(page: Page): HTMLElement {
    const button = page.createElement("button", STYLE);
    Object.assign(button, { className: "symbol-control", textContent: this.props.glyph, ariaLabel: this.props.label });
    button.addEventListener("click", () => this.run(this.props.action));
    return button;
  }

  override draw(surface: Surface): void {
    surface.setAttribute("disabled", !this.props.action);
  }
}

export const SearchField = (props: SearchBox["props"]): View => new View(SearchBox, props);
export const PageButton = (props: PageButtonBox["props"]): View => new View(PageButtonBox, props);
