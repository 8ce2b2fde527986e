import { Group, type Content, type View } from "martlet/core";
import { hasContent } from "../../common/content.js";
import { StyleConfiguration } from "../shared/style.js";

/** A label, and the content that it names. */
export interface Titled {
  readonly label: Content;
  readonly content: Content;
}

/** What the style of a view with a label and content is given. Calling that view with it uses the next style out. */
export class TitledConfiguration extends StyleConfiguration {
  /** What names the content. */
  readonly label: View;
  /** The content. */
  readonly content: View;

  /** @internal */
  constructor(readonly parts: Titled) {
    super();
    this.label = Group(parts.label);
    this.content = Group(parts.content);
  }

  /** @internal */
  get hasLabel(): boolean {
    return hasContent(this.parts.label);
  }
}
