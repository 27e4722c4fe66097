import { CONTROL_PATTERN, controlSign } from '../controls.js';
import { encloseLines, isScript, LINK_END, PASSED_PATTERN } from './escapes.js';
import type { TextMeasurer } from './measurer.js';

/** `tput sgr0` writes this before its reset. It chooses the character set that is in use anyway. */
const USUAL_CHARSET = '\x1b(B';

let special: RegExp | undefined;

/** Shows every control as text, except tabs, line ends and, if wanted, colours and links. */
export function revealControls(text: string, color: boolean): string {
  special ??= new RegExp(`${PASSED_PATTERN}|(?![\\t\\n\\r])${CONTROL_PATTERN}`, 'gu');
  let link = '';
  return text.replaceAll(USUAL_CHARSET, '').replace(special, (found) => {
    if (found.length === 1) return controlSign(found);
    if (!color || found[1] !== ']') return color ? found : '';
    // A link to a script is left out with its end, though it still ends the link before it.
    const before = link;
    link = found.replace(/^.\]8;[^;]*;|.\\$|\x07$/g, '');
    if (isScript(link)) return before && !isScript(before) ? LINK_END : '';
    return !link && isScript(before) ? '' : found;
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
