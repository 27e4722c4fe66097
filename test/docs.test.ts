// Runs the examples in the docs. `pnpm refresh` rewrites the outputs that the pages show.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import {
  command,
  linkPackages,
  packageNames,
  root,
  run,
  scratchFolder,
  strictOptions,
  tool,
  writeFiles,
} from './workspace.js';

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...packageNames.map((name) => `packages/${name}/README.md`),
].map((path, index) => ({ path, index, text: readFileSync(join(root, path), 'utf8') }));

/** A program, and the output that may follow it. */
const PROGRAM = /^```ts\n([\s\S]*?)^```\n(?:(\n```text\n)[\s\S]*?^```\n)?/gm;
const SESSION = /^```console\n([\s\S]*?)^```\n/gm;

const folder = scratchFolder();
const programFolder = (page, turn) => `page-${page.index}-${turn}`;

async function replaceEach(text, pattern, replace) {
  const replacements = [];
  for (const match of text.matchAll(pattern))
    replacements.push(await replace(match, replacements.length));
  return text.replace(pattern, () => replacements.shift());
}

let typeErrors = '';

beforeAll(async () => {
  linkPackages(folder);
  mkdirSync(join(folder, 'node_modules/.bin'));
  symlinkSync(command, join(folder, 'node_modules/.bin/tablewright'));
  const besideExamples = (name) => join(root, 'examples/node_modules', name);
  for (const name of ['ink', 'react'])
    symlinkSync(besideExamples(name), join(folder, 'node_modules', name));
  cpSync(join(root, 'examples/planets.csv'), join(folder, 'examples/planets.csv'));
  const programs = pages.flatMap((page) =>
    [...page.text.matchAll(PROGRAM)].map(([, source], turn) => [
      `${programFolder(page, turn)}/main.ts`,
      source,
    ]),
  );
  writeFiles(folder, {
    'package.json': { type: 'module' },
    'tsconfig.json': {
      compilerOptions: {
        ...strictOptions,
        skipLibCheck: true,
        paths: { react: [besideExamples('@types/react/index.d.ts')] },
      },
      include: ['page-*/main.ts'],
    },
    ...Object.fromEntries(programs),
  });
  typeErrors = await run(folder, tool('tsc')).catch(({ message }) => message);
});

test('the examples type-check', () => {
  expect(typeErrors.replace(/page-(\d+)-/g, (_, index) => `${pages[index].path} example `)).toBe(
    '',
  );
});

test.for(pages)('$path shows what its examples print', async (page) => {
  const withPrograms = await replaceEach(
    page.text,
    PROGRAM,
    async ([whole, source, shown], turn) => {
      const output = await run(
        join(folder, programFolder(page, turn)),
        process.execPath,
        'main.js',
      );
      return shown ? `\`\`\`ts\n${source}\`\`\`\n${shown}${output}\`\`\`\n` : whole;
    },
  );
  const withSessions = await replaceEach(withPrograms, SESSION, async ([, session]) => {
    let transcript = '';
    for (const [, line] of session.matchAll(/^\$ (.*)$/gm)) {
      const script = `PATH="$PWD/node_modules/.bin:$PATH"; { ${line}; } 2>&1 || true`;
      transcript += `$ ${line}\n${await run(folder, 'bash', '-c', script)}`;
    }
    return `\`\`\`console\n${transcript}\`\`\`\n`;
  });
  await expect(withSessions).toMatchFileSnapshot(join(root, page.path));
});

const withoutCode = (text) => text.replace(/^```[\s\S]*?^```/gm, '');

const anchorsIn = (file) =>
  [...withoutCode(readFileSync(file, 'utf8')).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.for(pages)('the links in $path lead somewhere', ({ path, text }) => {
  const dead = [...withoutCode(text).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, target, anchor]) => {
      const file = target ? join(root, dirname(path), target) : join(root, path);
      return !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor));
    },
  );
  expect(dead.map(([link]) => link)).toEqual([]);
});
