export const sum = (widths: readonly number[]): number =>
  widths.reduce((total, width) => total + width, 0);

/**
 * Widths that add up to no more than `room`, or none if there is not even one for each column.
 * Spare room goes to columns narrower than their names. A lack of it is taken from the widest.
 */
export function fitWidths(
  widths: readonly number[],
  nameWidths: readonly number[],
  room: number,
  floor: number,
): number[] | undefined {
  if (widths.length > room) return undefined;
  return sum(widths) <= room
    ? grow(widths, nameWidths, room)
    : grow(shrink(widths, room, floor), widths, room);
}

/** Sweeps from left to right, adding 1 to each column that is under its goal, while there is room. */
function grow(start: readonly number[], goals: readonly number[], room: number): number[] {
  const widths = [...start];
  let spare = room - sum(widths);
  for (let before = Infinity; spare > 0 && spare < before; ) {
    before = spare;
    for (let at = 0; at < widths.length && spare > 0; at++) {
      if (widths[at]! >= goals[at]!) continue;
      widths[at]!++;
      spare--;
    }
  }
  return widths;
}

/** Each round takes one more percent from the columns above the floor, or else lowers the floor. */
function shrink(start: readonly number[], room: number, minColWidth: number): readonly number[] {
  let widths = start;
  let floor = Math.max(minColWidth, 1);
  for (let percent = 1; sum(widths) > room; percent++) {
    const less = (width: number) => Math.max(Math.floor((width * (100 - percent)) / 100), floor);
    if (widths.every((width) => width <= floor)) floor--;
    else widths = widths.map((width) => (width > floor ? less(width) : width));
  }
  return widths;
}
