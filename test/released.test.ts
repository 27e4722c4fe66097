// A program written against a release keeps working. `pnpm record-release` writes what a release
// promises to a folder in `released/`, and nothing there is ever taken away. In its `types`,
// `core.Style` or `now.Theme` is today's type, as it would be in a user's program.
import { readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { describe, expect, test } from 'vitest';
import { run as runCommand } from '../packages/cli/test/run.js';
import { casesFor } from './released/cases.js';
import corrected from './released/corrected.json';
import { findRenderers, root, run, scratchFolder, tool, writeFiles } from './workspace.js';

const words = (text) => text.match(/\S+/g) ?? [];
const released = join(root, 'test/released');
const releases = readdirSync(released).filter((name) => /^[\da-f]{7}$/.test(name));
const folder = scratchFolder();

// Programs pass most types in, so a type may accept more than it did, but not ask for more.
// These they only get from us, so such a type may hold more than it did, but not other values.
const onlyReceived = words(`
  ConformanceReport FeatureComparison Fixture FixtureFailure FixtureResult FrameWriter Layout Report
  FrameRow MeasuredFrame Notice ReadTable LiveTable`);
// These go both ways: plugins read them, and may also build or implement them.
const alsoReceived = words(`
  Align Appearance Border BorderBars BorderRule Cell CellAttributes Claim Color ColumnModel
  FeatureDeclaration FieldReader OptionRule Padding Part PlacedCell Renderer ResolvedCell Row
  RowAttributes RowDetails Section Speed Style TableModel TableWriter TextOutput Theme Total
  Validator VerticalAlign Width`);

/** Lines that compile for as long as one export keeps its promise. */
function checksOf(kind, name, parameters) {
  const isType = kind === 'type' || kind === 'interface';
  const sample = !parameters ? '' : /^Name\b/.test(parameters) ? '<keyof Fruit>' : '<Fruit>';
  const anyType =
    kind === 'function' && parameters ? `<${parameters.replace(/[^,]+/g, 'any')}>` : '';
  const [old, now] = [`old.${name}${sample}`, `now.${name}${sample}`];
  const assign = (from, to) => `((value: ${from}): ${to} => value);`;
  const keepsFields = (from, to) => assign(`Lost<${from}, ${to}>`, 'never');
  const takesCalls = (from, to) => assign(`Calls<${from}>`, `Pick<Calls<${to}>, keyof ${from}>`);
  const [oldValue, nowValue] = [`typeof old.${name}`, `typeof now.${name}`];
  const isReceived = kind === 'class' || [...onlyReceived, ...alsoReceived].includes(name);
  return [
    !isType && assign(nowValue, oldValue),
    !isType && keepsFields(oldValue + anyType, nowValue + anyType),
    kind === 'class' && takesCalls(`{ create: ${oldValue} }`, `{ create: ${nowValue} }`),
    (isType || kind === 'class') && keepsFields(old, now),
    isType && !onlyReceived.includes(name) && assign(old, now),
    isReceived && assign(now, old),
    isReceived && kind !== 'type' && takesCalls(old, now),
  ].filter(Boolean);
}

function programFor(release, name) {
  const types = readFileSync(join(released, release, 'types', `${name}.ts`), 'utf8');
  const exported = types.matchAll(/^export (?:declare )?(\w+) (\w+)(?:<([^>]+))?/gm);
  const fromCore = types.match(/^export (\{[^}]*\}) from/m)?.[1] ?? '{}';
  const from = released.replaceAll('\\', '/');
  return [
    `import type { Calls, Fruit, Lost } from '${from}/compare.js';`,
    `import type * as old from '${from}/${release}/types/${name}.js';`,
    `import type * as now from '@tablewright/${name}';`,
    `export ${fromCore.replaceAll('\n', '')} from '@tablewright/${name}';`,
    ...[...exported].flatMap((match) => checksOf(...match.slice(1))),
  ].join('\n');
}

test('every released export keeps its types, and programs that read them back compile', async () => {
  const programs = Object.fromEntries(
    releases.flatMap((release) =>
      readdirSync(join(released, release, 'types')).map((file) => [
        `${release}-${file}`,
        programFor(release, file.replace('.ts', '')),
      ]),
    ),
  );
  const compilerOptions = {
    rootDir: parse(root).root,
    typeRoots: [join(root, 'node_modules/@types')],
    noUnusedLocals: false,
  };
  const include = [...Object.keys(programs), join(released, 'programs')];
  writeFiles(folder, {
    ...programs,
    'package.json': { type: 'module' },
    'tsconfig.json': { extends: join(root, 'tsconfig.json'), compilerOptions, include },
  });
  const errors = await run(folder, tool('tsc')).catch(({ message }) =>
    message.replace(
      /^([\w-]+\.ts)\((\d+),\d+\):/gm,
      (_, file, line) => `${file}: ${programs[file].split('\n')[line - 1]}\n `,
    ),
  );
  expect(errors).toBe('');
});

const cases = casesFor({
  run: runCommand,
  load: (name) => import(`../packages/${name}/src/index.ts`),
});

describe.each(releases)('%s', (release) => {
  const recorded = (name) =>
    Object.entries(JSON.parse(readFileSync(join(released, release, name))));

  test.each(recorded('renderers.json'))('%s keeps its options and features', async (name, old) => {
    const { renderer } = (await findRenderers()).find((found) => found.name === name);
    const missing = (list, has) => words(list).filter((word) => !has(word));
    expect([
      ...missing(old.options, (option) => renderer.optionNames.includes(option)),
      ...missing(old.extensions, (extension) => renderer.extensions.includes(extension)),
      ...missing(old.features, (feature) => renderer.features[feature]?.value),
    ]).toEqual([]);
  });

  test.each(recorded('flags.json'))('%s keeps its flags', async (command, old) => {
    const { out } = await runCommand([...words(command).slice(1), '--help']);
    // What the help calls a value is no promise, but whether one is needed is.
    const shape = (flag) => flag.replace(/ (\[?)[A-Z].*/, ' $1VALUE');
    const listed = out.match(/(?<=^ +)(-\w, )?--[\w-]+( \[?[A-Z]\S*)?/gm).map(shape);
    const isKept = (flag) => listed.some((now) => now === flag || now.endsWith(`, ${flag}`));
    expect(old.map(shape).filter((flag) => !isKept(flag))).toEqual([]);
  });

  // A result that was wrong is listed in corrected.json, with the reason.
  test.each(recorded('outputs.json'))('%s', async (name, lines) => {
    const text = await cases[name]();
    if (corrected[release]?.[name]) expect(text).not.toBe(lines.join('\n'));
    else expect(text).toBe(lines.join('\n'));
  });
});
