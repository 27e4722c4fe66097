import type { Escape } from '../options.js';

/** Fields with a delimiter between them. */
export interface Delimited {
  readonly kind: 'delimited';
  readonly delimiter: string;
  /** A field that begins with this runs to the closing one. Empty, nothing is quoted. */
  readonly quote: string;
  readonly escape: Escape;
  /** Spaces around a field are layout, not data. */
  readonly padded: boolean;
}

/** Why aligned columns may have been split wrongly. */
export interface Doubt {
  readonly reason: string;
  /** Where they may begin, from 1. */
  readonly starts: readonly number[];
}

/** A table that was drawn for people: in columns that line up, or in a frame. */
export interface Drawn {
  readonly kind: 'aligned' | 'framed';
  /** Where the header, or else the first row, is among the lines of the text, from 0. */
  readonly headerAt: number;
  readonly headerRows: number;
  /** From 0 to 1: how well the lines keep to the layout. */
  readonly fit: number;
  readonly doubt?: Doubt;
  /** The header looks like the rows. */
  readonly isHeaderUnclear?: boolean;
  /** A field that ends with a line break goes on in the next line. */
  readonly joinsLines?: boolean;
  /** The fields of the line at an index. A rule has none. */
  split(line: string, index: number, onDoubt: (doubt: Doubt) => void): string[] | undefined;
  /** Whether a line after a blank one is more of the table, rather than a note below it. */
  resumes?(line: string): boolean;
}

export type Dialect = Delimited | Drawn;

/** The first part of a file. */
export interface Sample {
  readonly text: string;
  /** Nothing follows it. */
  readonly isWhole: boolean;
}

/** `isQuoted` tells a record of one blank field from a blank line. */
export type OnRecord = (fields: string[], line: number, isQuoted?: boolean) => void;
