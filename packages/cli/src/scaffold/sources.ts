/** What a new plugin is called. */
export interface Plugin {
  /** The renderer's name, such as `neon-glow`. */
  readonly name: string;
  /** The name of its export, such as `neonGlow`. */
  readonly identifier: string;
  readonly packageName: string;
  /** The ending of a file format. A terminal style has none. */
  readonly extension: string | undefined;
}

const terminalStyle = ({ name, identifier }: Plugin) => `import {
  defineBorder,
  defineRenderer,
  type FitOptions,
  fitFrame,
  fitOptionValidators,
  type TextOptions,
  textOptionValidators,
} from '@tablewright/core';

const border = defineBorder({ top: '┌╌┬╌┐', headerRule: '├╌┼╌┤', body: '╎ ╎ ╎', bottom: '└╌┴╌┘' });

export const ${identifier} = defineRenderer<TextOptions & FitOptions>({
  name: '${name}',
  // The painter can do more. Declare a feature to switch it on, and its fixtures with it.
  features: {
    canAlignCellContainingColorCode: true,
    canAlignCellContainingNewline: true,
    canAlignCellContainingWideCharacter: true,
    canEscape: true,
    canFit: true,
    canStream: true,
    canUseBoxCharacter: true,
    canWrap: true,
  },
  options: { ...textOptionValidators, ...fitOptionValidators },
  open: (table, options) => fitFrame(table, { border, text: options }, options),
});
`;

const fileFormat = ({
  name,
  identifier,
  extension,
}: Plugin) => `import { cellsOf, defineRenderer, type Section, showControls } from '@tablewright/core';

/** Writes each sign that the format would take for syntax as its number. */
const escapeText = (text: string) =>
  showControls(text).replace(/[&<|\\\\\\r\\n]/g, (sign) => \`&#\${sign.charCodeAt(0)};\`);
const note = (text: string | undefined) => (text ? \`\${escapeText(text)}\\n\` : '');

export const ${identifier} = defineRenderer({
  name: '${name}',
  extensions: ['${extension}'],
  // Declare a feature to be given its attributes, and to switch on its fixtures.
  features: { canColspan: true, canEscape: true, canStream: true },
  open(table) {
    function row(section: Section, index: number): string {
      const cells = cellsOf(table, section, index).map(
        ({ text, colSpan }) => (colSpan > 1 ? \`\\\\\${colSpan}. \` : '') + escapeText(text),
      );
      return \`|\${cells.join('|')}|\\n\`;
    }
    const rows = (section: Section) => section.texts.map((_, at) => row(section, at)).join('');
    return {
      head: note(table.title) + rows(table.header),
      row,
      foot: (footer) => rows(footer) + note(table.caption),
    };
  },
});
`;

const READER = `const unescapeText = (text: string) =>
  text.replace(/&#(\\d+);/g, (_, code) => String.fromCharCode(Number(code)));

function readCell(source: string) {
  const [mark = '', span = 1] = /^\\\\(\\d+)\\. /.exec(source) ?? [];
  return { text: unescapeText(source.slice(mark.length)), colSpan: Number(span) };
}

/** Parses the format back, so that conformance can judge its cells. A real parser is better still. */
export function read(output: string) {
  const lines = output.split('\\n').slice(0, -1);
  const isRow = (line: string) => line.startsWith('|');
  const noteIn = (line = '') => (isRow(line) ? '' : unescapeText(line));
  return {
    title: noteIn(lines[0]),
    rows: lines.filter(isRow).map((line) => line.split('|').slice(1, -1).map(readCell)),
    caption: noteIn(lines.slice(1).at(-1)),
  };
}
`;

const readme = (
  { packageName, identifier, extension }: Plugin,
  description: string,
) => `# ${packageName}

${description}.

## Install

\`\`\`sh
npm install ${packageName}
\`\`\`

## Use

\`\`\`ts
import { ${identifier} } from '${packageName}';

${extension ? 'process.stdout.write' : 'console.log'}(${identifier}.render([{ name: 'Abra', count: 5 }]));
\`\`\`

## API

\`${identifier}.render(table, options?)\` and \`${identifier}.stream(table, options?)\` take any Tablewright table.
`;

export const descriptionOf = ({ name, extension }: Plugin) =>
  extension ? `A Tablewright renderer of ${extension} files` : `The ${name} style for Tablewright`;

/** The files that are the same wherever the plugin lives, by path. */
export function sourcesOf(plugin: Plugin): Record<string, string> {
  const { name, identifier, extension } = plugin;
  const ownExports = [[identifier, name], ...(extension ? [['read', 'read']] : [])];
  return {
    'README.md': readme(plugin, descriptionOf(plugin)),
    [`src/${name}.ts`]: (extension ? fileFormat : terminalStyle)(plugin),
    ...(extension && { 'src/read.ts': READER }),
    'src/index.ts': `export {
  barFormat,
  bytesFormat,
  type Column,
  cell,
  dateFormat,
  durationFormat,
  numberFormat,
  row,
  subtable,
  type Table,
  TableError,
  total,
} from '@tablewright/core';
${ownExports
  .sort(([, a], [, b]) => a!.localeCompare(b!))
  .map(([what, file]) => `export { ${what} } from './${file}.js';\n`)
  .join('')}`,
  };
}
