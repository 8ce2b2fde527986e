import type { Environment } from "martlet/core";
import type { InlineItem, InlineView, Paragraph, Run } from "./paragraph.js";
import { resolvedFont } from "./resolved-font.js";
import { TextSource } from "./text-source.js";
import { setDeclarations, span } from "./text-styles.js";

/** An inline item's element, on the baseline of the line that it is put in. */
export function drawInline(item: InlineItem): HTMLElement {
  const { width, height, baseline } = item;
  const element = item.draw() as HTMLElement;
  // Out of the flow, so that the holder's baseline is its bottom edge.
  setDeclarations(element, { position: "absolute", left: "0", top: "0" });
  return span(
    "",
    {
      display: "inline-block",
      position: "relative",
      width: `${width}px`,
      height: `${height}px`,
      "vertical-align": `${baseline - height}px`,
    },
    element,
  );
}

/** A Text that is only an image. It is a paragraph of its own so that it needs none of the code for mixed text. */
export class InlineText extends TextSource {
  constructor(private readonly inline: InlineView) {
    super();
  }

  runs(environment: Environment): Run[] {
    return [{ text: "", environment, inline: this.inline }];
  }

  override typeset(_runs: readonly Run[], environment: Environment): Paragraph {
    const item = this.inline.inlineIn(environment);
    const font = resolvedFont(environment);
    const baseline = Math.max(font.baseline, item.baseline);
    const height = baseline + Math.max(font.lineHeight - font.baseline, item.height - item.baseline);
    const paragraph: Paragraph = {
      text: "",
      width: item.width,
      lineCount: 1,
      isUniform: true,
      heightOf: () => height,
      baselineOf: () => baseline,
      wrap: () => paragraph,
      draw: () => [drawInline(item)],
      fragments: () => [[{ text: "", width: item.width, environment, item }]],
    };
    return paragraph;
  }
}
