import type { Order, Sort } from '../data/order.js';
import type { Sheet } from '../data/sheet.js';
import type { Settings } from '../options.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** What the keys act on, and cannot change. */
export interface Scene {
  readonly sheet: Sheet;
  readonly order: Order;
  readonly size: Size;
}

/** A printable character, a name such as `down` or `ctrl-f`, or a click counted from 0. */
export type Key = string | { readonly x: number; readonly y: number };

/** The cursor's position when it is on the header. */
export const HEADER = -1;

export interface Chooser {
  readonly name: 'chooser';
  readonly at: number;
  readonly picked: readonly number[];
  /** The columns take the order in which they are picked. */
  readonly orders: boolean;
}

export type Mode =
  | { readonly name: 'table' | 'closed' }
  | { readonly name: 'record'; readonly row: number; readonly top: number }
  | { readonly name: 'help'; readonly top: number }
  | { readonly name: 'search'; readonly typed: string }
  | Chooser;

/** Everything that the keys pressed so far have brought about. */
export interface State {
  readonly mode: Mode;
  /** A position among the sorted rows, or `HEADER`. */
  readonly cursor: number;
  /** The row under the cursor has just been open. */
  readonly opened: boolean;
  /** The column that sorting, hiding and freezing apply to. */
  readonly column: number;
  /** How far the columns have scrolled; see `Arrangement`. */
  readonly left: number;
  readonly layout: Settings['layout'];
  /** The user has moved sideways, so the `auto` layout stops cutting columns. */
  readonly spread: boolean;
  readonly frozen: number;
  /** Columns that come first. The others follow in their own order. */
  readonly order: readonly number[];
  readonly hidden: readonly number[];
  readonly sort: Sort | undefined;
  readonly query: string;
  /** Shown in the status line until the next key. */
  readonly message: string;
}

export const TABLE: Mode = { name: 'table' };

export function initialState({ chooseColumns, layout, frozenColumns }: Settings): State {
  return {
    mode: chooseColumns
      ? { name: 'chooser', at: 0, picked: [], orders: chooseColumns === 2 }
      : TABLE,
    cursor: HEADER,
    opened: false,
    column: 0,
    left: 0,
    layout,
    spread: false,
    frozen: frozenColumns,
    order: [],
    hidden: [],
    sort: undefined,
    query: '',
    message: '',
  };
}
