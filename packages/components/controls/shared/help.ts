import { CONTROL_SELECTOR, ElementWrapperBox, extendView, pageOf, wrap, type Surface, type View } from "martlet/core";
import { plainString, type Text, type TextContent } from "../../text/text.js";

class HelpBox extends ElementWrapperBox<TextContent | Text> {
  private described: Element | undefined;

  override draw(surface: Surface): void {
    surface.setAttribute("title", plainString(this.props, this.environment) || undefined);
    this.contentChanged();
  }

  /** A title on an ancestor makes the tooltip, but screen readers need the words on the control itself. */
  override contentChanged(): void {
    pageOf(this)?.afterCommit(() => {
      const element = this.surface?.element;
      const control = element?.querySelector(`:is(${CONTROL_SELECTOR}):not(label)`) ?? undefined;
      if (control !== this.described) this.described?.removeAttribute("aria-description");
      this.described = control;
      control?.setAttribute("aria-description", element!.title);
    });
  }
}

declare module "martlet/core" {
  interface View {
    /** Adds a tooltip, which screen readers also read as the description of the control inside. */
    help(text: TextContent | Text): View;
  }
}

extendView({
  help(text): View {
    return wrap(this, HelpBox, text);
  },
});
