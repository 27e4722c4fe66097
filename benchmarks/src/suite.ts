import type { Table } from '@tablewright/core';

/** Measures something, and gives its findings as titled tables. */
export type Suite = () => Table[] | Promise<Table[]>;

/** A figure to three significant digits at most. */
export const figure = (value: number) =>
  Number(value.toPrecision(value < 1 ? 2 : 3)).toLocaleString('en-US', {
    maximumSignificantDigits: 3,
  });

export const ratio = (value: number) => `${figure(value)}×`;

export const verdict = (met: boolean) => (met ? 'met' : 'MISSED');
