// Records what a release promises in test/released/COMMIT, which test/released.test.ts holds every
// later version to. The release is this checkout, or the built checkout that is named.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { casesFor } from '../test/released/cases.js';
import { declarationsOf } from './record/declarations.js';
import { root } from './workspace.js';

const checkout = resolve(process.argv[2] ?? root);
const commit = execFileSync('git', ['rev-parse', 'HEAD'], {
  cwd: checkout,
  encoding: 'utf8',
}).slice(0, 7);
const released = join(root, 'test/released');
const packages = join(checkout, 'packages');
// The drop-ins promise their originals' types, and are tested against those.
const names = readdirSync(packages).filter((name) => !name.startsWith('compat-'));

/** What a release promised is never recorded anew. */
function record(path, content) {
  const file = join(released, commit, path);
  if (existsSync(file)) return;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content, null, 2));
}

function load(name) {
  const entry = createRequire(join(packages, name, 'package.json')).resolve(`@tablewright/${name}`);
  return import(pathToFileURL(entry));
}

function run(args, input = '') {
  const bin = join(packages, 'cli/bin/tablewright.js');
  const options = { input, encoding: 'utf8', env: { PATH: process.env.PATH } };
  const { status, stdout } = spawnSync(process.execPath, [bin, ...args], options);
  return { status, out: stdout };
}

function flags() {
  const commands = [...run(['--help']).out.matchAll(/^ +tablewright ([a-z]+) .* {2}[A-Z]/gm)];
  return Object.fromEntries(
    [[], ...commands.map(([, name]) => [name])].map((words) => [
      ['tablewright', ...words].join(' '),
      run([...words, '--help']).out.match(/(?<=^ +)(-\w, )?--[\w-]+( \[?[A-Z]\S*)?/gm),
    ]),
  );
}

async function renderers() {
  const found = {};
  for (const name of names) {
    const renderer = Object.values(await load(name)).find(
      (one) => one?.name === name && one.features,
    );
    if (!renderer) continue;
    const features = Object.keys(renderer.features).filter((one) => renderer.features[one].value);
    found[name] = {
      options: renderer.optionNames.join(' '),
      extensions: renderer.extensions.join(' '),
      features: features.join(' '),
    };
  }
  return found;
}

/** The result of each case that the release can run, unless another release has the same. */
async function outputs() {
  const others = readdirSync(released)
    .map((name) => join(released, name, 'outputs.json'))
    .filter((file) => existsSync(file))
    .map((file) => JSON.parse(readFileSync(file)));
  const results = {};
  for (const [name, attempt] of Object.entries(casesFor({ load, run }))) {
    const text = await attempt().catch((error) =>
      console.log(`Left out ${name}: ${error.message}`),
    );
    if (text !== undefined && !others.some((other) => other[name]?.join('\n') === text))
      results[name] = text.split('\n');
  }
  return results;
}

for (const name of names) record(`types/${name}.ts`, declarationsOf(packages, name));
record('flags.json', flags());
record('renderers.json', await renderers());
record('outputs.json', await outputs());
execFileSync(join(root, 'node_modules/.bin/biome'), ['check', '--write', join(released, commit)], {
  cwd: root,
  stdio: 'inherit',
});
console.log(`Recorded test/released/${commit}.`);
