import type { ColorDepth } from '../text/color-depth.js';

/** Anything that text can be written to, such as `process.stdout`. */
export interface TextOutput {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

export interface Terminal {
  readonly output: TextOutput;
  /** Absent when the output is not a terminal, unless `COLUMNS` gives a width. */
  readonly width: number | undefined;
  readonly color: boolean;
  /** The bits of colour that the output shows, for `reduceColors`. */
  readonly colorDepth: ColorDepth;
  readonly env: Readonly<Record<string, string | undefined>>;
}

/** Stands in for standard output in a browser. */
const consoleOutput: TextOutput = { write: (text) => console.log(text.replace(/\n$/, '')) };

/**
 * Looks at an output, by default the standard one. Colour is wanted on a terminal, unless `NO_COLOR`
 * or `NODE_DISABLE_COLORS` is set or `TERM` is `dumb`; `FORCE_COLOR` overrules all of that.
 */
export function detectTerminal(
  output: TextOutput = globalThis.process?.stdout ?? consoleOutput,
): Terminal {
  const env = readableEnv();
  const forced = env.FORCE_COLOR;
  const color =
    forced === undefined
      ? Boolean(output.isTTY) && !env.NO_COLOR && !env.NODE_DISABLE_COLORS && env.TERM !== 'dumb'
      : forced !== '0' && forced !== 'false';
  return { output, width: widthOf(output, env), color, colorDepth: depthOf(output, env), env };
}

interface DenoGlobal {
  readonly noColor: boolean;
  readonly permissions?: { querySync?(wanted: { name: 'env' }): { state: string } };
}

/** Without leave to read the environment, Deno would throw or ask the user at the first look. */
function readableEnv(): Terminal['env'] {
  const { Deno: deno } = globalThis as { Deno?: DenoGlobal };
  const state = deno?.permissions?.querySync?.({ name: 'env' }).state ?? 'granted';
  if (state === 'granted') return globalThis.process?.env ?? {};
  return deno!.noColor ? { NO_COLOR: '1' } : {};
}

/** `COLUMNS` narrows a terminal, and gives a width to standard output when that is a pipe. */
function widthOf(output: TextOutput, env: Terminal['env']): number | undefined {
  const asked = /^0*[1-9]\d{0,4}$/.test(env.COLUMNS ?? '') ? Number(env.COLUMNS) : undefined;
  if (!output.isTTY) return output === globalThis.process?.stdout ? asked : undefined;
  return Math.min(output.columns || asked || 80, asked ?? Infinity);
}

function depthOf(output: TextOutput, env: Terminal['env']): ColorDepth {
  const { FORCE_COLOR, TERM, COLORTERM, TERM_PROGRAM } = env;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR === '3' ? 24 : FORCE_COLOR === '2' ? 8 : 4;
  // Nothing is known of where a pipe leads, and Windows, which sets no TERM, shows every colour.
  if (!output.isTTY || (!TERM && !TERM_PROGRAM)) return 24;
  if (TERM === 'linux') return 4;
  if (COLORTERM === 'truecolor' || COLORTERM === '24bit') return 24;
  if (TERM_PROGRAM === 'Apple_Terminal') return 8;
  const names = `${TERM} ${TERM_PROGRAM}`;
  if (env.WT_SESSION || /direct|kitty|ghostty|alacritty|wezterm|foot|iterm|vscode/i.test(names))
    return 24;
  return names.includes('256') ? 8 : 4;
}
