import type { Style } from '@tablewright/core';

/** A style for each part of a table. A cell's own style is laid over it. */
export interface Theme {
  title?: Style;
  header?: Style;
  footer?: Style;
  /** The heading of a group. */
  heading?: Style;
  subtotal?: Style;
  border?: Style;
  /** The caption, and the lines that say which rows or columns are left out. */
  note?: Style;
  /** Every second row, when `stripes` is on. The default is dim text. */
  stripe?: Style;
}

const bold = { bold: true };
const dim = { dim: true };
const usual = { title: bold, header: bold, footer: bold, heading: bold, subtotal: bold, note: dim };

// A stripe sets both colours, so that it reads on light and dark terminals alike.
const accented = (color: string): Theme => ({
  ...usual,
  title: { ...bold, color },
  header: { ...bold, color },
  heading: { ...bold, color },
  border: { ...dim, color },
  stripe: { color: 253, background: 236 },
});

export const themes = {
  plain: {},
  default: usual,
  muted: { ...usual, border: dim },
  ocean: accented('cyan'),
  forest: accented('green'),
  sunset: accented('magenta'),
} satisfies Record<string, Theme>;

export type ThemeName = keyof typeof themes;

export const themeNames = Object.keys(themes);
