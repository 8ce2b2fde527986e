import type { Plugin } from "vite";
import { findDecorator, lowerDecorators } from "./decorators.js";
import { development } from "./development.js";
import { pruneChainMethods } from "./prune/plugin.js";
import { dropUnusedSymbols } from "./symbols.js";
import { parsed } from "./syntax.js";
import { nameViews } from "./view-names.js";

/** Settings of the Vite plugin. */
export interface MartletOptions {
  /**
   * Whether a build leaves out the chain methods and symbols that the app cannot reach. On by default. Turn it off if
   * code that the build never sees, such as a script loaded at run time, works with the app's views.
   */
  readonly prune?: boolean;
}

/**
 * The Vite plugin. It lowers standard decorators, which Vite leaves as they are and browsers cannot parse, and
 * names each view after the constant that holds it, for error messages. A build gets only the chain methods that
 * the app can reach, and no symbols if it shows none.
 *
 * ```ts
 * import martlet from "martlet/vite";
 * export default { plugins: [martlet()] };
 * ```
 */
export default function martlet({ prune = true }: MartletOptions = {}): Plugin[] {
  const plugins = (): Plugin[] => [compile(), ...(prune ? [dropUnusedSymbols(), pruneChainMethods()] : [])];
  return [...development(), ...plugins(), { name: "martlet:workers", config: () => ({ worker: { plugins } }) }];
}

function compile(): Plugin {
  let keepNames = false;
  return {
    name: "martlet:compile",
    enforce: "pre",
    configResolved(config) {
      keepNames = !config.isProduction;
    },
    transform: {
      filter: {
        id: {
          include: /\.[cm]?[jt]sx?($|\?)/,
          exclude: [/\/node_modules\/.*\.[cm]?js($|\?)/, /[?&](raw|url)\b/, /^\0/],
        },
        code: /@|\baccessor\b|["']martlet["'/]/,
      },
      async handler(source, id) {
        const file = id.replace(/\?.*/, "");
        const program = parsed(this, source, file);
        if (!program) return undefined;
        const code = nameViews(source, program);
        const lowered = findDecorator(program) && (await lowerDecorators(code, program, { file, keepNames }));
        return lowered ?? (code === source ? undefined : { code, map: null });
      },
    },
  };
}
