import { TableError } from '../../error.js';
import type { MeasuredFrame } from '../../frame/measured-frame.js';
import type { Width } from '../../input/attributes.js';
import { sum } from '../arithmetic.js';

/** The text widths that each column's settings allow. */
export interface Bounds {
  readonly min: readonly number[];
  readonly max: readonly number[];
}

/** Keeps 29% of 100 from coming out as 28. */
const ROUNDING = 1e-9;

const shareOf = (width: Width | undefined) =>
  typeof width === 'string' ? Number.parseFloat(width) / 100 : 0;

/** Reads fixed, minimum, maximum and percentage widths, and `noWrap`. */
export function boundsOf(frame: MeasuredFrame, maxWidth: number): Bounds {
  const { columns } = frame.table;
  const natural = frame.natural.columns;
  const isLimited = maxWidth < Infinity;
  const room = isLimited ? maxWidth - frame.overhead : sum(natural);
  const resolve = (width: Width | undefined, whole = room) =>
    typeof width === 'string' ? Math.max(1, Math.floor(whole * shareOf(width) + ROUNDING)) : width;
  const shares = columns.map(({ width }) => shareOf(width));
  const whole = isLimited && sum(shares) ? sharedRoom(frame, shares, room) : room;

  const min: number[] = [];
  const max: number[] = [];
  columns.forEach(({ width, minWidth, maxWidth: limit, noWrap }, at) => {
    if (typeof minWidth === 'number' && typeof limit === 'number' && minWidth > limit) {
      const message = `Column ${at + 1}: "minWidth" (${minWidth}) is above "maxWidth" (${limit}).`;
      throw new TableError('INVALID_OPTION', message);
    }
    // A percentage of no limit is no reason to wrap.
    const staysWhole =
      noWrap || (!isLimited && typeof width !== 'number' && shareOf(limit ?? width));
    const low = Math.max(resolve(minWidth) ?? 0, staysWhole ? natural[at]! : 0);
    const high = Math.max(low, resolve(limit) ?? Infinity);
    const fixed = width && Math.max(low, Math.min(resolve(width, whole)!, high));
    min.push(fixed || low);
    max.push(fixed || high);
  });
  return { min, max };
}

/** What percentages are taken of: the room, or less if they would crowd out the other columns. */
function sharedRoom(frame: MeasuredFrame, shares: readonly number[], room: number): number {
  const ofOthers = (widths: readonly number[]) =>
    sum(frame.table.columns.map(({ width }, at) => (shares[at] ? 0 : Number(width ?? widths[at]))));
  const leavesNothing = sum(shares) > 0.999;
  const reserved = Math.max(
    ofOthers(frame.wordParts().columns),
    leavesNothing ? Math.min(ofOthers(frame.natural.columns), room >> 1) : 0,
  );
  return Math.min(room, Math.max(room - reserved, room >> 2) / sum(shares));
}
