import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

function commonJs(target, names) {
  const lines = names.map((name) => `exports.${name} = all.${name};`);
  return [`const all = require('./${target}');`, ...lines];
}

function esModule(loader, names) {
  const named = names.filter((name) => name !== 'default');
  // A default export that is the only one is `module.exports` itself.
  const main = named.length > 0 ? 'all.default' : 'all';
  return [
    `import load from './${loader}';`,
    'const all = load();',
    ...named.map((name) => `export const ${name} = all.${name};`),
    ...(names.includes('default') ? [`export default ${main};`] : []),
  ];
}

/**
 * A file that only passes on these exports of a CommonJS one, in a way that every bundler follows.
 * `traced` is a file that Node loads in its place, which tools that copy a program's files must find.
 */
export function writeForwarder({ dist }, file, target, names, traced) {
  const write = (name, lines) => writeFileSync(join(dist, name), `${lines.join('\n')}\n`);
  if (file.endsWith('.cjs')) return write(file, commonJs(target, names));
  // Node scans an imported CommonJS file for its exports, which takes far longer than loading it.
  const loader = `load-${target}`;
  write(loader, [`module.exports = () => require('./${target}');`]);
  write(file, [...(traced ? [`import './${traced}';`] : []), ...esModule(loader, names)]);
}
