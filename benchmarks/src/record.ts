import { readFileSync, writeFileSync } from 'node:fs';
import type { Table } from '@tablewright/core';
import { markdown } from '@tablewright/markdown';

function rewrite(name: string, change: (text: string) => string): void {
  const page = new URL(`../../docs/${name}`, import.meta.url);
  writeFileSync(page, change(readFileSync(page, 'utf8')));
}

/** Our own targets, and the verdicts in the unnamed column beside them, are not for the manual. */
function withoutTargets(table: Table): Table {
  const names = table.header as readonly string[];
  const kept = [...names.keys()].filter((at) => names[at] !== 'Target' && (names[at] || at === 0));
  return { header: kept.map((at) => names[at]), columns: kept, rows: table.rows };
}

/** The sizes of our packages are the last two cells of their rows in docs/choosing.md. */
function recordSizes({ rows }: Table): void {
  for (const [name, bundled, installed] of rows as string[][]) {
    const row = new RegExp(`^(\\| \\[\`${name}\`.*)(?:\\|[^|]*){2}\\|$`, 'm');
    rewrite('choosing.md', (text) => text.replace(row, `$1| ${bundled} | ${installed} |`));
  }
}

/** Puts a suite's tables between its markers in docs/benchmarks.md, if the page has them. */
export function record(suite: string, tables: readonly Table[]): void {
  if (suite === 'sizes') recordSizes(tables[0]!);
  const shown = tables
    .slice(suite === 'sizes' ? 1 : 0)
    .map((table) => `**${table.title}**\n\n${markdown.render(withoutTargets(table))}`)
    .join('\n');
  const between = new RegExp(`(<!-- ${suite} -->\\n)[^]*?(<!-- /${suite} -->)`);
  rewrite('benchmarks.md', (text) =>
    text.replace(between, (_, start, end) => `${start}\n${shown}\n${end}`),
  );
}
