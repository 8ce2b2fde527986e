import { describeValue, extendView, MartletError, type Environment, type View } from "martlet/core";
import { MixedSource } from "./mixed-paragraph.js";
import type { Run } from "./paragraph.js";
import { applySettings, runsOf } from "./text-source.js";
import { isTextContent, Text, TextView, type TextContent } from "./text.js";

/** Two Texts as one, each in its own style. */
class JoinedText extends MixedSource {
  constructor(
    private readonly first: Text,
    private readonly second: Text,
  ) {
    super();
  }

  runs(outer: Environment): Run[] {
    const runs: Run[] = [];
    // A stack in place of recursion: joining in a loop nests as deep as the loop is long.
    const pending: [Text, Environment][] = [
      [this.second, outer],
      [this.first, outer],
    ];
    for (let next; (next = pending.pop());) {
      const [{ props, settings }, around] = next;
      const environment = applySettings(around, settings);
      if (props instanceof JoinedText) pending.push([props.second, environment], [props.first, environment]);
      else for (const run of runsOf(props, environment)) runs.push(run);
    }
    return runs;
  }
}

declare module "./text.js" {
  interface TextView {
    /** Joins another Text to this one. Each keeps its own style, and they wrap as one paragraph. */
    plus(other: Text | TextContent): Text;
  }
}

// On the chain rather than in the class, so that an app that joins nothing does not download mixed text.
extendView({
  plus(this: View, other: Text | TextContent): Text {
    const second = isTextContent(other) ? Text(other) : other;
    if (this instanceof TextView && second instanceof TextView) return new TextView(new JoinedText(this, second));
    const culprit = this instanceof TextView ? `its argument, ${describeValue(other)},` : "the view before it";
    const remedy = "Apply modifiers such as padding after joining.";
    throw new MartletError("not-a-text", `.plus() joins two Texts, but ${culprit} is not a Text. ${remedy}`);
  },
} as Partial<View>);
