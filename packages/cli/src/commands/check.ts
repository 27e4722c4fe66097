import { type CheckOptions, checkRenderer, formatReport } from '@tablewright/conformance';
import { optionsFor } from '../output/options.js';
import { loadPlugin } from '../plugin.js';
import { builtIn } from '../renderers.js';
import { listed } from '../terminal/messages.js';
import { defineCommand } from '../usage/command.js';
import { misuse } from '../usage/flags.js';
import { rendererFlags } from '../usage/table-flags.js';

export const check = defineCommand({
  about: `Tests a renderer against the fixtures of every feature that it declares, and
shows each failure with the expected and the actual table.

Usage:
  tablewright check MODULE [OPTIONS]

MODULE is a file or package whose default export is the renderer, or the name of
a built-in one. If it also exports "read", that is used to read the output back.`,
  flags: { option: rendererFlags.option },
  examples: [
    'tablewright check ./style.js',
    'tablewright check tablewright-style-neon -O glow=false',
  ],

  async run(flags, operands, session) {
    const [specifier] = operands;
    if (specifier === undefined)
      throw misuse('Name the renderer to test: tablewright check ./style.js');
    if (operands.length > 1) throw misuse(`Give one module, not ${listed(operands)}.`);
    const { renderer, read } = Object.hasOwn(builtIn, specifier)
      ? { renderer: await builtIn[specifier]!(), read: undefined }
      : await loadPlugin(specifier);
    const options = await optionsFor(renderer, flags.option);
    const report = await checkRenderer(renderer, { read, options } as CheckOptions<unknown>);
    await session.print([`${formatReport(report)}\n`]);
    return report.passed ? 0 : 1;
  },
});
