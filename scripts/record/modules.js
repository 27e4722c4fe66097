import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseAst } from 'rolldown/parseAst';

/** The declaration files of a built checkout, and where each name in them leads. */
export class Modules {
  #byFile = new Map();

  constructor(packages) {
    this.packages = packages;
  }

  /** The file that an import means, unless it is not ours. */
  fileOf(specifier, importer) {
    if (specifier.startsWith('.'))
      return join(dirname(importer), specifier.replace(/\.js$/, '.d.ts'));
    const [, name, entry = 'index'] = /^@tablewright\/([\w-]+)(?:\/(.+))?/.exec(specifier) ?? [];
    return (
      name &&
      ['dist/types', 'dist']
        .map((folder) => join(this.packages, name, folder, `${entry}.d.ts`))
        .find((file) => existsSync(file))
    );
  }

  /** By name, the declarations that a file exports. */
  exportsOf(file) {
    const names = [...this.#read(file).exported];
    return new Map(names.map(([name, link]) => [name, this.#follow(link, file)]));
  }

  /** The declaration that a name means in a file: none for a global or a type parameter. */
  find(name, file) {
    const { declared, imported } = this.#read(file);
    return (
      declared.get(name) ??
      (imported.has(name) ? this.#follow(imported.get(name), file) : undefined)
    );
  }

  #follow({ name, source }, file) {
    if (!source) return this.find(name, file);
    const target = this.fileOf(source, file);
    if (!target) throw new Error(`${file} takes the public type ${name} from ${source}.`);
    return this.#follow(this.#read(target).exported.get(name), target);
  }

  #read(file) {
    if (this.#byFile.has(file)) return this.#byFile.get(file);
    const text = readFileSync(file, 'utf8');
    const module = { declared: new Map(), imported: new Map(), exported: new Map() };
    for (const statement of parseAst(text, { lang: 'dts' }).body) {
      const source = statement.source?.value;
      for (const { imported, exported, local } of statement.specifiers ?? []) {
        if (exported) module.exported.set(exported.name, { name: local.name, source });
        else module.imported.set(local.name, { name: imported?.name, source });
      }
      const node = statement.declaration ?? statement;
      const name = (node.id ?? node.declarations?.[0].id)?.name;
      if (!name) continue;
      // A function has a node for each overload.
      if (!module.declared.has(name)) module.declared.set(name, { name, file, text, nodes: [] });
      module.declared.get(name).nodes.push(node);
      if (node !== statement) module.exported.set(name, { name });
    }
    this.#byFile.set(file, module);
    return module;
  }
}
