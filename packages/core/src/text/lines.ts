import { CONTROL_PATTERN, controlSign } from '../controls.js';
import { encloseLines, PASSED_PATTERN } from './escapes.js';
import type { TextMeasurer } from './measurer.js';

let special: RegExp | undefined;

/** Shows every control as text, except tabs, line ends and, if wanted, colours and links. */
export function revealControls(text: string, color: boolean): string {
  special ??= new RegExp(`${PASSED_PATTERN}|(?![\\t\\n\\r])${CONTROL_PATTERN}`, 'gu');
  return text.replace(special, (found) => {
    if (found.length === 1) return controlSign(found);
    return color ? found : '';
  });
}

/** Any text as lines that are safe to print. A colour may run on from one to the next. */
export function safeLines(text: string, measurer: TextMeasurer): string[] {
  const shown = revealControls(text, measurer.options.color !== false);
  return shown.split(/\r\n?|\n/).map((line) => expandTabs(line, measurer));
}

/** Any text as lines that are safe to print and complete in themselves. */
export function toLines(text: string, measurer: TextMeasurer): string[] {
  return encloseLines(safeLines(text, measurer));
}

function expandTabs(line: string, measurer: TextMeasurer): string {
  if (!line.includes('\t')) return line;
  const { tabSize = 8 } = measurer.options;
  return line.replace(/([^\t]*)\t|[^\t]+$/g, (piece, before?: string) =>
    before === undefined
      ? piece
      : before + ' '.repeat(tabSize - (measurer.width(before) % tabSize)),
  );
}
