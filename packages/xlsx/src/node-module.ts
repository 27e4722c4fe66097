/** A module of Node, reached without an import that a browser bundle would trip on. */
export function nodeModule<Name extends 'fs' | 'module'>(name: Name) {
  type Modules = { fs: typeof import('node:fs'); module: typeof import('node:module') };
  return globalThis.process?.getBuiltinModule?.(name) as Modules[Name] | undefined;
}
