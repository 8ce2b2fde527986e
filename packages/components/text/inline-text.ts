import type { Environment } from "martlet/core";
import { textAppearance } from "./appearance.js";
import type { InlineItem, InlineView, Paragraph, Run } from "./paragraph.js";
import type { ResolvedFont } from "./resolved-font.js";
import { TextSource } from "./text-source.js";
import { setDeclarations, span } from "./text-styles.js";

/** How far a line that holds an item reaches above and below its baseline. */
export function extentOf(font: ResolvedFont, item: InlineItem | undefined): [above: number, below: number] {
  return [
    Math.max(font.baseline, item?.baseline ?? 0),
    Math.max(font.lineHeight - font.baseline, item ? item.height - item.baseline : 0),
  ];
}

/** An inline item's element, on the baseline of the line that it is put in. */
export function drawInline(item: InlineItem, font: ResolvedFont, lineSpacing: number): HTMLElement {
  const [above, below] = extentOf(font, item).map((extent) => extent + lineSpacing / 2);
  const element = item.draw() as HTMLElement;
  // Out of the flow, so that the holder's baseline is its bottom edge.
  setDeclarations(element, { position: "absolute", left: "0", top: `${above - item.baseline}px` });
  // The holder is as tall as the line: on a page with no doctype, the span around it adds no height.
  const size = { width: `${item.width}px`, height: `${above + below}px`, "vertical-align": `${-below}px` };
  return span("", { display: "inline-block", position: "relative", ...size }, element);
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
    const { font, lineSpacing } = textAppearance(environment);
    const [above, below] = extentOf(font, item);
    const paragraph: Paragraph = {
      text: "",
      width: item.width,
      lineCount: 1,
      isUniform: true,
      heightOf: () => above + below,
      baselineOf: () => above,
      wrap: () => paragraph,
      draw: () => [drawInline(item, font, lineSpacing)],
      fragments: () => [[{ text: "", width: item.width, environment, item }]],
    };
    return paragraph;
  }
}
