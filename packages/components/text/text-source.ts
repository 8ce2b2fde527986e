import { ValueType, type Environment, type EnvironmentKey } from "martlet/core";
import { foregroundKey, withForegroundStyle, type ShapeStyle } from "../paint/style.js";
import { displayedText, textAppearance } from "./appearance.js";
import { PlainParagraph, type Paragraph, type Run } from "./paragraph.js";

/** What a Text shows, where that is more than a string: it depends on the environment, or has several styles. */
export abstract class TextSource extends ValueType {
  /** Its stretches of text, in order. */
  abstract runs(environment: Environment): Run[];

  /** Measures runs that are not plain text. Only sources that make such runs bring the code for it along. */
  typeset?(runs: readonly Run[], environment: Environment): Paragraph;
}

/** The modifiers that were applied to a Text itself, last first. They need no node of their own. */
export interface TextSettings {
  readonly key: EnvironmentKey<unknown>;
  readonly value: unknown;
  readonly inner: TextSettings | undefined;
}

/** The environment inside those modifiers. */
export function applySettings(environment: Environment, settings: TextSettings | undefined): Environment {
  for (let setting = settings; setting; setting = setting.inner) {
    const { key, value } = setting;
    environment =
      key === foregroundKey
        ? withForegroundStyle(environment, ...(value as ShapeStyle[]))
        : environment.with(key, value);
  }
  return environment;
}

/** The runs of a Text's content. */
export function runsOf(source: string | TextSource, environment: Environment): Run[] {
  return typeof source === "string" ? [{ text: source, environment }] : source.runs(environment);
}

/** Whether runs are only a string in one style. */
export function isPlain(runs: readonly Run[]): boolean {
  return runs.length === 1 && !runs[0].inline && runs[0].link === undefined;
}

/** Measures a string in an environment's style. */
export function plainParagraph(text: string, environment: Environment): PlainParagraph {
  const appearance = textAppearance(environment);
  return new PlainParagraph(displayedText(text, appearance, environment), appearance);
}
