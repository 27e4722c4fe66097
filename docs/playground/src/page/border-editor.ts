import type { BorderPicture } from '@tablewright/core';
import { PRESETS } from '../border-presets.js';
import { borderPluginCode } from '../plugin.js';
import type { BorderStyle, Comparison } from '../types.js';
import { button, byId, codeBlock, element, terminalScreen } from './dom.js';
import { characterPalette } from './palette.js';

const PARTS: readonly (keyof BorderPicture)[] = [
  'top',
  'title',
  'titleRule',
  'header',
  'headerRule',
  'body',
  'rowRule',
  'footerRule',
  'bottom',
];

export function borderEditor(onChange: () => void) {
  const field = (part: string, defaultValue = '') =>
    element('input', {
      name: `style.${part}`,
      defaultValue,
      spellcheck: false,
      autocapitalize: 'off',
    });
  const name = field('name', 'ledger');
  const lines = PARTS.map((part) => ({ part, input: field(part, PRESETS.ledger![part]) }));
  const screen = terminalScreen('Your table in this border');
  const code = codeBlock('Save as style.mjs', 'Copy plugin');
  const commands = codeBlock('Use it, and check what it declares', 'Copy commands');
  let edited = lines[0]!.input;

  function fill(preset: string) {
    name.value = preset;
    for (const { part, input } of lines) input.value = PRESETS[preset]![part] ?? '';
  }

  function startEditing(line: HTMLInputElement) {
    edited = line;
    for (const { input } of lines) input.classList.toggle('edited', input === line);
  }

  function type(character: string) {
    edited.setRangeText(character, edited.selectionStart ?? 0, edited.selectionEnd ?? 0, 'end');
    edited.focus();
    onChange();
  }

  for (const preset of Object.keys(PRESETS)) {
    const choose = () => {
      fill(preset);
      onChange();
    };
    byId('presets').append(button(preset, choose));
  }
  byId('picture').append(element('label', {}, 'name', name));
  for (const { part, input } of lines) {
    input.className = 'line';
    input.placeholder = 'left out';
    input.onpointerdown = input.oninput = () => startEditing(input);
    // Tabbing past a line on the way to the palette does not choose it.
    input.onkeydown = ({ key }) => {
      if (key !== 'Tab' && key !== 'Shift') startEditing(input);
    };
    byId('picture').append(element('label', {}, part, input));
  }
  byId('picture').oninput = onChange;
  characterPalette(type);
  startEditing(edited);
  byId('border-screen').append(screen.node);
  byId('plugin').append(code.node, commands.node);
  commands.show(`npm install @tablewright/core @tablewright/cli
npx tablewright data.csv --plugin ./style.mjs
npx tablewright check ./style.mjs`);

  return {
    style: (): BorderStyle => ({
      name: name.value.trim() || 'my-style',
      picture: Object.fromEntries(
        lines.filter(({ input }) => input.value).map(({ part, input }) => [part, input.value]),
      ) as unknown as BorderPicture,
    }),
    /** While the picture is wrong, the last one that was right stays on show. */
    show(result: Comparison['border'], style: BorderStyle) {
      byId('border-error').textContent = 'error' in result ? result.error : '';
      if ('error' in result) return;
      screen.show(result);
      code.show(borderPluginCode(style));
    },
  };
}
