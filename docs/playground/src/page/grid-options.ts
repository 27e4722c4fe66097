import type { Contents } from '../types.js';
import { element } from './dom.js';

/** A list to choose from for each of `grid`'s options. */
export function gridOptionPicker(choices: Contents['gridChoices'], onchange: () => void) {
  const lists = Object.entries(choices).map(([name, values]) =>
    element(
      'select',
      { name, ariaLabel: name, onchange },
      ...values.map((value) => new Option(value)),
    ),
  );
  const labels = lists.map((list) => element('label', {}, list.name, list));
  return {
    node: element('div', { className: 'buttons options' }, ...labels),
    chosen: () => Object.fromEntries(lists.map(({ name, value }) => [name, value])),
  };
}
