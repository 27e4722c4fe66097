import type { Border, BorderPicture } from '@tablewright/core';
import { toBorder } from '@tablewright/core/internal';

/** The same rule wherever one stands inside the frame. */
const inner = (rule: string) => ({
  titleRule: rule,
  headerRule: rule,
  rowRule: rule,
  footerRule: rule,
});

const pictures = {
  rounded: { top: '╭─┬─╮', body: '│ │ │', ...inner('├─┼─┤'), bottom: '╰─┴─╯' },
  single: { top: '┌─┬─┐', body: '│ │ │', ...inner('├─┼─┤'), bottom: '└─┴─┘' },
  double: { top: '╔═╦═╗', body: '║ ║ ║', ...inner('╠═╬═╣'), bottom: '╚═╩═╝' },
  heavy: { top: '┏━┳━┓', body: '┃ ┃ ┃', ...inner('┣━╋━┫'), bottom: '┗━┻━┛' },
  ascii: { top: '+-+-+', body: '| | |', ...inner('+-+-+'), bottom: '+-+-+' },
  minimal: { headerRule: '─ ─', body: '   ', rowRule: '─ ─', footerRule: '─ ─' },
  none: { body: '   ', rowRule: '   ' },
} satisfies Record<string, BorderPicture>;

export type BorderName = keyof typeof pictures;

export const borderNames = Object.keys(pictures);

export function resolveBorder(border: BorderName | Border = 'rounded'): Border {
  return typeof border === 'string' ? toBorder(pictures[border]) : border;
}

/** Without a right edge, a line ends with its last text. */
export const trimFor = ({ body }: Border) => (body.right.trim() ? undefined : 'spaces');
