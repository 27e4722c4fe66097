import { basename, join } from 'node:path';
import { build } from 'rolldown';
import { root } from '../workspace.js';
import { dependencies, lazyParts, statementLines } from './plugins.js';

/**
 * Loading modules is most of a short run, so Node gets few files. For the sake of stack traces they
 * keep their lines and the names of their functions. They are ASCII, which V8 scans faster.
 */
const forNode = {
  comments: false,
  keepNames: true,
  minify: {
    mangle: { keepNames: true },
    compress: { target: 'es2022', keepNames: { function: true, class: true } },
    codegen: { removeWhitespace: true, asciiOnly: true },
  },
  plugins: [statementLines],
};

/** Jest's jsdom environment hides these classes, though Node has them. */
const textCodecs = Object.fromEntries(
  ['TextDecoder', 'TextEncoder'].map((name) => [
    name,
    `(globalThis.${name} ?? process.getBuiltinModule('util').${name})`,
  ]),
);

/** A chunk that is a whole package is named after that, not after its `src` folder. */
const chunkName = ({ name, facadeModuleId }) =>
  /([\w-]+)[\\/]src[\\/]index\.ts$/.exec(facadeModuleId)?.[1] ?? name;

async function bundle({ folder, dist, manifest }, { isBundle, ...options }, output) {
  const result = await build({
    cwd: folder,
    tsconfig: join(root, 'tsconfig.json'),
    resolve: { mainFields: ['module', 'main'] },
    external: /^node:/,
    transform: {
      target: 'es2022',
      define: {
        PACKAGE_VERSION: JSON.stringify(manifest.version),
        'import.meta.isBundle': `${isBundle}`,
        ...(!isBundle && textCodecs),
      },
    },
    preserveEntrySignatures: 'strict',
    // No module of ours does anything when it is imported.
    treeshake: { moduleSideEffects: (id) => (id.includes('node_modules') ? undefined : false) },
    experimental: { attachDebugInfo: 'none' },
    checks: { mixedExports: false, pluginTimings: false },
    ...options,
    output: { dir: dist, ...output },
  });
  return result.output;
}

/** One file for Node, such as `index.cjs`. It holds core's code only if `withCore` says so. */
export function bundleForNode(owner, source, file, { withCore = false } = {}) {
  const options = {
    input: `src/${source}.ts`,
    platform: 'node',
    isBundle: false,
    plugins: [
      lazyParts(source, file),
      dependencies(owner.manifest, (name) => name.startsWith('@tablewright/') && !withCore),
    ],
  };
  // Jest cannot run import().
  const commonJs = { format: 'cjs', strict: true, dynamicImportInCjs: false };
  return bundle(owner, options, {
    ...forNode,
    ...(file.endsWith('.cjs') ? commonJs : { format: 'esm' }),
    codeSplitting: false,
    entryFileNames: file,
    // That entry point has all of core, so one file is enough.
    paths: { '@tablewright/core': '@tablewright/core/internal' },
  });
}

/** The command has every package built in, and a file for whatever it reaches by `import()`. */
export function bundleCommand(owner) {
  const options = {
    input: 'src/index.ts',
    platform: 'node',
    isBundle: true,
    plugins: [dependencies(owner.manifest, () => false)],
    // Lets those files take shared code from the main one, not from further files.
    preserveEntrySignatures: 'allow-extension',
  };
  return bundle(owner, options, {
    ...forNode,
    format: 'cjs',
    strict: true,
    entryFileNames: 'index.cjs',
    chunkFileNames: (chunk) => `chunks/${chunkName(chunk)}.cjs`,
  });
}

/** A file for each module, since bundlers leave out an unused file more surely than an unused statement. */
export function bundleForBundlers(owner, names) {
  const options = {
    input: Object.fromEntries(names.map((name) => [name, `src/${name}.ts`])),
    platform: 'neutral',
    isBundle: true,
    plugins: [dependencies(owner.manifest, () => true)],
  };
  // npm leaves out any folder named node_modules.
  const fileOf = ({ name }) =>
    names.includes(name)
      ? `${name}.module.js`
      : `modules/${name.includes('node_modules') ? `vendor/${basename(name)}` : name}.js`;
  return bundle(owner, options, {
    format: 'esm',
    comments: false,
    minify: { mangle: { keepNames: true }, compress: false, codegen: { removeWhitespace: true } },
    preserveModules: true,
    preserveModulesRoot: join(owner.folder, 'src'),
    entryFileNames: fileOf,
  });
}
