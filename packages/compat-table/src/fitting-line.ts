// What becomes of a text of one line that fits its cell.
import type { CellSettings } from './settings.js';
import { StyledText } from './styled-text.js';

/** A longer text with escape sequences is left to the engine, which counts the memory that it takes. */
const MAX_STYLED_LENGTH = 10_000;

const keepsAllText = (text: string, { truncate, alignment }: CellSettings) =>
  text.length <= truncate && alignment !== 'justify';

export function isDrawnAsGiven(text: string, settings: CellSettings): boolean {
  if (!keepsAllText(text, settings)) return false;
  // Of the escape sequences that end a text, only a lone closer is sure to be written as it came.
  if (text.includes('\x1b'))
    return /^(\x1b\[([1-9]\d*|[34]8;[\d;]+)m)?[^\x1b]*[^\s\x1b]\x1b\[[234]\dm$/.test(text);
  return !settings.wrapWord || text.trimEnd() === text;
}

/** The line with its escape sequences as `table` writes them, unless more than those would change. */
export function drawnLine(text: string, settings: CellSettings): string | undefined {
  if (isDrawnAsGiven(text, settings)) return text;
  if (!keepsAllText(text, settings) || text.length > MAX_STYLED_LENGTH) return undefined;
  const styled = new StyledText(text);
  const { visible } = styled;
  if (settings.wrapWord && visible.trimEnd() !== visible) return undefined;
  return styled.slice(0, visible.length);
}
