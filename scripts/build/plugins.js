import { basename } from 'node:path';

const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0];

/** Leaves a dependency to be loaded at run time if it `isShared`, or if it comes by `import()`. */
export function dependencies(manifest, isShared) {
  const listed = { ...manifest.dependencies, ...manifest.peerDependencies };
  function handler(id, _, { kind }) {
    const name = packageOf(id);
    const isExternal = Object.hasOwn(listed, name) && (isShared(name) || kind === 'dynamic-import');
    return isExternal ? false : null;
  }
  return { name: 'dependencies', resolveId: { filter: { id: /^[@a-z]/ }, handler } };
}

/** `engine.lazy.ts` is built as `engine.cjs`. */
export const lazyFileOf = (source) => basename(source).replace(/\.lazy(\.ts)?$/, '.cjs');

const requireIn = (file) =>
  file.endsWith('.cjs')
    ? 'require'
    : `process.getBuiltinModule('module').createRequire(import.meta.url)`;

const namesIn = ({ declaration, specifiers }) =>
  declaration?.declarations
    ?.flatMap(({ id }) => id.properties?.map(({ value }) => value) ?? id)
    .map(({ name }) => name) ??
  (declaration ? [declaration.id.name] : specifiers.map(({ exported }) => exported.name));

/**
 * A `NAME.lazy.ts` exports only functions. Wherever it is imported, this puts functions of the same
 * names that `require` its file when first called.
 */
export function lazyParts(entry, file) {
  function handler(code, id) {
    if (basename(id) === `${entry}.ts`) return null;
    const names = this.parse(code, { lang: 'ts' })
      .body.filter(
        ({ type, exportKind }) => type === 'ExportNamedDeclaration' && exportKind !== 'type',
      )
      .flatMap(namesIn);
    return [
      'let loaded;',
      `const load = () => (loaded ??= ${requireIn(file)}('./${lazyFileOf(id)}'));`,
      ...names.map(
        (name) => `export function ${name}(...values) { return load().${name}(...values); }`,
      ),
    ].join('\n');
  }
  return {
    name: 'lazy-parts',
    transform: { filter: { id: /\.lazy\.ts$/ }, handler },
    resolveId: {
      filter: { id: /^\.\/[\w-]+\.cjs$/ },
      handler: (id, importer) => (importer.endsWith('.lazy.ts') ? { id, external: true } : null),
    },
  };
}

/** Where each statement and each member of a class begins. */
function statementStarts(node, starts = []) {
  if (typeof node !== 'object' || !node) return starts;
  if (Array.isArray(node.body)) for (const { start } of node.body) starts.push(start);
  for (const child of Object.values(node)) statementStarts(child, starts);
  return starts;
}

/** Gives minified code a line for each statement, since Node prints the line that throws. */
export const statementLines = {
  name: 'statement-lines',
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      const { code } = file;
      const starts = statementStarts(this.parse(code)).sort((a, b) => a - b);
      file.code = starts.map((start, at) => code.slice(start, starts[at + 1])).join('\n');
    }
  },
};
