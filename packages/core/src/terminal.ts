/** Anything that text can be written to, such as `process.stdout`. */
export interface TextOutput {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

export interface Terminal {
  readonly output: TextOutput;
  /** Absent when the output is not a terminal. */
  readonly width: number | undefined;
  readonly color: boolean;
  readonly env: Readonly<Record<string, string | undefined>>;
}

/** Stands in for standard output in a browser. */
const consoleOutput: TextOutput = { write: (text) => console.log(text.replace(/\n$/, '')) };

/**
 * Looks at an output, by default the standard one. Colour is wanted on a terminal, unless `NO_COLOR`
 * is set or `TERM` is `dumb`; `FORCE_COLOR` overrules all of that.
 */
export function detectTerminal(
  output: TextOutput = globalThis.process?.stdout ?? consoleOutput,
): Terminal {
  const env = globalThis.process?.env ?? {};
  const forced = env.FORCE_COLOR;
  const color =
    forced === undefined
      ? Boolean(output.isTTY) && !env.NO_COLOR && env.TERM !== 'dumb'
      : forced !== '0' && forced !== 'false';
  const width = output.isTTY
    ? output.columns || Number.parseInt(env.COLUMNS ?? '', 10) || 80
    : undefined;
  return { output, width, color, env };
}
