import { Modules } from './modules.js';

const isHidden = (member) =>
  member.key?.type === 'PrivateIdentifier' || member.accessibility === 'private';
/** A member under one of our symbols, such as that which marks a `cell()`. */
const isBrand = (member) => member.computed && member.key.type === 'Identifier';

/** The name by which a node refers to a declaration, if it does. */
function referenceIn(node) {
  const name = node.typeName ?? node.exprName ?? node.superClass ?? node.expression;
  return name?.type === 'Identifier' ? name : undefined;
}

/**
 * A package's public declarations as one file. Each public type that they use becomes today's, as it
 * would be in a user's program, so that it is compared once, where it is declared.
 */
export function declarationsOf(packages, name) {
  const modules = new Modules(packages);
  const exportsOf = (owner) => modules.exportsOf(modules.fileOf(`@tablewright/${owner}`));
  const exported = exportsOf(name);
  const owners = new Set();
  /** The names of the declarations that are used but not exported. */
  const unexported = new Map();

  function publicName(declaration, owner) {
    const [found] = [...exportsOf(owner)].find(([, one]) => one === declaration) ?? [];
    return found;
  }

  function nameOf(declaration) {
    const home = declaration.file.slice(packages.length + 1).split(/[/\\]/)[0];
    for (const owner of [home, name]) {
      const found = publicName(declaration, owner);
      if (!found) continue;
      owners.add(owner);
      return `${owner === name ? 'now' : owner}.${found}`;
    }
    if (!unexported.has(declaration)) {
      let free = declaration.name;
      while (exported.has(free) || [...unexported.values()].includes(free)) free += '_';
      unexported.set(declaration, free);
    }
    return unexported.get(declaration);
  }

  /** A node's text, with its references renamed. */
  function textOf(top, { file, text }) {
    const edits = [];
    (function visit(node, parameters) {
      if (typeof node !== 'object' || node === null) return;
      if (isHidden(node) || isBrand(node)) return edits.push([node, '']);
      const own = node.typeParameters?.params.map((parameter) => parameter.name.name) ?? [];
      const reference = referenceIn(node);
      const found =
        reference && !parameters.includes(reference.name) && modules.find(reference.name, file);
      if (found) edits.push([reference, nameOf(found)]);
      if (node.type === 'TSImportType') {
        const target = modules.exportsOf(modules.fileOf(node.source.value, file));
        edits.push([{ ...node, end: node.qualifier.end }, nameOf(target.get(node.qualifier.name))]);
      }
      for (const child of Object.values(node)) visit(child, [...parameters, ...own]);
    })(top, []);
    let result = '';
    let at = top.start;
    for (const [{ start, end }, replacement] of edits.sort(([a], [b]) => a.start - b.start)) {
      result += text.slice(at, start) + replacement;
      at = end;
    }
    return (result + text.slice(at, top.end)).replace(/^ *\/\*\*[\s\S]*?\*\/\n/gm, '');
  }

  function declare(declaration, as, prefix) {
    return declaration.nodes.map((node) => {
      if (node.type === 'TSInterfaceDeclaration' && node.body.body.some(isBrand)) {
        // A symbol cannot be declared twice, so today's type supplies it.
        const { typeParameters, body } = node;
        const parameters = typeParameters ? textOf(typeParameters, declaration) : '';
        const passed = typeParameters
          ? `<${typeParameters.params.map((one) => one.name.name)}>`
          : '';
        return `${prefix}type ${as}${parameters} = ${nameOf(declaration)}${passed} & ${textOf(body, declaration)};`;
      }
      const id = node.id ?? node.declarations[0].id;
      const text = textOf(node, declaration);
      const at = id.start - node.start;
      return prefix + text.slice(0, at) + as + text.slice(at + declaration.name.length);
    });
  }

  const fromCore = [];
  const lines = [];
  for (const [as, declaration] of exported) {
    const isType = /^TS(?:Interface|TypeAlias)/.test(declaration.nodes[0].type);
    if (name !== 'core' && publicName(declaration, 'core'))
      fromCore.push(isType ? `type ${as}` : as);
    else lines.push(...declare(declaration, as, 'export '));
  }
  // The list grows as it is read.
  for (const [declaration, as] of unexported) lines.push(...declare(declaration, as, ''));
  return [
    ...[...owners].map(
      (owner) => `import type * as ${owner === name ? 'now' : owner} from '@tablewright/${owner}';`,
    ),
    fromCore.length > 0 ? `export { ${fromCore.join(', ')} } from '@tablewright/core';` : '',
    ...lines,
  ].join('\n');
}
