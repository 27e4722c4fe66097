import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { homeFor } from '../scaffold/homes.js';
import { quoted } from '../terminal/messages.js';
import { defineCommand } from '../usage/command.js';
import { flag, misuse } from '../usage/flags.js';

/** Words that JavaScript, or a generated file, already uses. */
const TAKEN = new Set(
  `arguments await border break case catch cell class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in index instanceof interface let new note null package
  private protected public read return row static subtable super switch this throw total true try typeof var void while with yield`.split(
    /\s+/,
  ),
);

export const scaffold = defineCommand({
  about: `Makes the package of a new renderer, which builds and passes conformance as it is.
Within the Tablewright repository that is packages/NAME; elsewhere, tablewright-NAME.

Usage:
  tablewright new NAME [OPTIONS]`,
  flags: {
    extension: flag.text('.EXT', 'Make a file format with this ending, not a terminal style'),
    in: flag.text('FOLDER', 'Work as if started in this folder'),
  },
  examples: ['tablewright new dotted', 'tablewright new textile --extension .textile'],

  async run(flags, [name, ...others], session) {
    if (name === undefined || others.length > 0)
      throw misuse('Give the renderer one name: tablewright new dotted');
    if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name)) {
      throw misuse(`A name is small letters and digits joined by hyphens, not ${quoted(name)}.`);
    }
    if (TAKEN.has(name))
      throw misuse(`${quoted(name)} cannot name a variable here. Try "${name}-style".`);
    const extension = flags.extension?.replace(/^\.?/, '.').toLowerCase();
    if (extension && !/^(\.[a-z\d]+)+$/.test(extension)) {
      throw misuse(`--extension must be an ending such as .tex, not ${quoted(flags.extension!)}.`);
    }

    const home = homeFor(resolve(flags.in ?? '.'));
    const folder = home.folderOf(name);
    const shown = relative('.', folder) || '.';
    if (existsSync(folder))
      throw misuse(`${shown} is already there. Choose another name, or remove it.`);
    const identifier = name.replace(/-(.)/g, (_, first) => first.toUpperCase());
    const files = home.filesOf({
      name,
      identifier,
      packageName: home.packageNameOf(name),
      extension,
    });
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), content);
    }
    await session.print([
      `Made ${shown}. The renderer is in src/${name}.ts. To build and test it:\n\n  cd ${shown} && ${home.commandsFor(name)}\n`,
    ]);
    return 0;
  },
});
