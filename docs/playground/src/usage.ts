import { literal, properties } from './literal.js';
import type { RendererInfo, Rendering, Source } from './types.js';

/** What `printTable` does unasked. */
const PRINT_DEFAULTS: Readonly<Record<string, unknown>> = {
  border: 'rounded',
  theme: 'default',
  tooWide: 'auto',
};

const lastArgument = (options: object) =>
  Object.keys(options).length > 0 ? `, { ${properties(options).join(', ')} }` : '';

function statementFor(
  { name, exportName, extensions }: RendererInfo,
  source: Source,
  { options, output }: Rendering,
): string {
  if (name === 'grid') {
    const chosen = Object.entries(options).filter(
      ([option, value]) => value !== PRINT_DEFAULTS[option],
    );
    return `printTable(table${lastArgument(Object.fromEntries(chosen))});`;
  }
  const call = `${exportName}.render(table${lastArgument(options)})`;
  if (!(output instanceof Uint8Array))
    return `${extensions.length > 0 ? 'process.stdout.write' : 'console.log'}(${call});`;
  // Under another name than the input's, which may be a workbook too.
  const stem = 'file' in source ? `${source.file.name.replace(/\.\w+$/, '')}-table` : 'table';
  return `writeFileSync(${literal(stem + (extensions[0] ?? ''))}, ${call});`;
}

/** The install line, and a program that gives the output on show. A table in code comes with its `helpers`. */
export function usageOf(
  renderer: RendererInfo,
  source: Source,
  rendering: Rendering,
  helpers: readonly string[] | undefined,
): { install: string; code: string } {
  const { name, exportName } = renderer;
  const names = [name === 'grid' ? 'printTable' : exportName, ...(helpers ?? [])].sort();
  const imports = [
    ...(rendering.output instanceof Uint8Array ? ["import { writeFileSync } from 'node:fs';"] : []),
    `import { ${names.join(', ')} } from '@tablewright/${name}';`,
    ...(helpers ? [] : ["import { readTable } from '@tablewright/read';"]),
  ];
  const input = 'file' in source ? literal(source.file.name) : `{ text: ${literal(source.text)} }`;
  const table =
    helpers && 'text' in source
      ? source.text.trim().replace(/;$/, '')
      : `await readTable(${input}${lastArgument(rendering.isTyped ? { types: true } : {})})`;
  return {
    install: `npm install @tablewright/${name}${helpers ? '' : ' @tablewright/read'}`,
    code: `${imports.join('\n')}\n\nconst table = ${table};\n\n${statementFor(renderer, source, rendering)}\n`,
  };
}
