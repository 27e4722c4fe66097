// The commands and renders whose bytes must not change. None is wrapped or fitted, which may be done
// better in any release. Add cases freely; one that a release has recorded stays as it is.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { commands, failures, inputs } from './commands.js';
import { renders } from './renders.js';

/** A workbook holds the time when it was made, so only its values are recorded. */
function textOf(output) {
  if (typeof output === 'string') return output;
  if (output[0] !== 0x50 || output[1] !== 0x4b) return Buffer.from(output).toString();
  const parts = unzipSync(output);
  const values = (path, pattern) => strFromU8(parts[path]).match(pattern).join(' ');
  return [
    values('xl/worksheets/sheet1.xml', /(?<=<c r=")\w+|(?<= t=")\w+|(?<=<v>)[^<]*/g),
    values('xl/sharedStrings.xml', /(?<=<t\b[^>]*>)[^<]*/g),
  ].join('\n');
}

/** Runs `INPUT | ARGUMENTS`, and gives what it printed or, after `-o`, wrote. */
async function runLine(line, run) {
  const [name, , ...args] = line.split(' ');
  const folder = mkdtempSync(join(tmpdir(), 'tablewright-'));
  const at = args.indexOf('-o') + 1;
  if (at > 0) args[at] = join(folder, args[at]);
  try {
    const { status, out } = await run(args, inputs[name]);
    return { status, text: at > 0 && status === 0 ? textOf(readFileSync(args[at])) : out };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** By name, each case as a function that gives its text. `load` imports a package by its folder. */
export function casesFor({ load, run }) {
  const cases = {};
  for (const line of commands) {
    cases[line] = async () => {
      const { status, text } = await runLine(line, run);
      if (status !== 0) throw new Error(`exit status ${status}`);
      return text;
    };
  }
  for (const line of failures) {
    cases[line] = async () => {
      const { status, text } = await runLine(line, run);
      return `${text}exit status ${status}`;
    };
  }
  for (const [name, render] of Object.entries(renders))
    cases[name] = async () => textOf(await render(load));
  return cases;
}
