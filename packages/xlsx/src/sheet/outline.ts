import type { Section } from '@tablewright/core';
import type { Worksheet } from 'wasm-xlsxwriter';
import { limits } from '../limits.js';

/** The first and last of some rows that follow each other. */
export type Run = readonly [first: number, last: number];

/** The runs of body rows that pass a test. */
function runsOf({ texts }: Section, passes: (index: number) => boolean): Run[] {
  const runs: [number, number][] = [];
  for (let index = 0; index < texts.length; index++) {
    if (!passes(index)) continue;
    const run = runs.at(-1);
    if (run?.[1] === index - 1) run[1] = index;
    else runs.push([index, index]);
  }
  return runs;
}

/** The runs of data between the headings and subtotals. */
export const dataRuns = (body: Section): Run[] =>
  runsOf(body, (index) => !body.details.get(index)?.role);

export function isTree({ details }: Section): boolean {
  for (const { depth } of details.values()) if (depth) return true;
  return false;
}

/** Lets the reader fold each group and each branch of a tree. Returns the number of levels. */
export function outlineRows(worksheet: Worksheet, body: Section, top: number): number {
  if (body.details.size === 0) return 0;
  let openGroups = 0;
  const levels = body.texts.map((_, index) => {
    const { role, depth = 0, level = 0 } = body.details.get(index) ?? {};
    if (role === 'heading') openGroups = level + 1;
    return role ? level : depth + openGroups;
  });
  const deepest = levels.reduce((most, level) => Math.max(most, level), 0);
  const count = Math.min(deepest, limits.outlineLevels);
  for (let level = 1; level <= count; level++) {
    for (const [first, last] of runsOf(body, (index) => levels[index]! >= level))
      worksheet.groupRows(top + first, top + last).free();
  }
  return count;
}
