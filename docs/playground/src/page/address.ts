// The page's state is what its controls hold. Whatever differs from their defaults is kept in the address.
import type { Sample } from '../types.js';

/** The most characters after the `#`. Mail and chat programs cut longer links. */
export const MAX_ADDRESS = 8_000;

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

const controls = () => [...document.querySelectorAll<Control>('main [name]')];
const isBox = (control: Control): control is HTMLInputElement => control.type === 'checkbox';
const defaultOf = (control: Control) =>
  control instanceof HTMLSelectElement ? control.options[0]!.value : control.defaultValue;

/** Writes the state to the address, and says whether it fitted. If not, the text is left out. */
export function saveState(samples: readonly Sample[]): boolean {
  const state = new URLSearchParams();
  for (const control of controls()) {
    const isChanged = isBox(control) ? control.checked : control.value !== defaultOf(control);
    if (isChanged) state.append(control.name, control.value);
  }
  const sample = samples.find(({ text }) => text === state.get('text'));
  if (sample) state.set('sample', sample.label);
  const fits = Boolean(sample) || `${state}`.length <= MAX_ADDRESS;
  if (sample || !fits) state.delete('text');
  history.replaceState(null, '', `#${state}`);
  return fits;
}

/** Sets the controls from the address. A value that one cannot take leaves it at its default. */
export function loadState(samples: readonly Sample[]): void {
  const state = new URLSearchParams(location.hash.slice(1, MAX_ADDRESS + 1));
  const sample = samples.find(({ label }) => label === state.get('sample'));
  if (sample) state.set('text', sample.text);
  for (const control of controls()) {
    if (isBox(control)) control.checked = state.getAll(control.name).includes(control.value);
    else control.value = state.get(control.name) ?? defaultOf(control);
    if (control instanceof HTMLSelectElement && control.selectedIndex < 0)
      control.selectedIndex = 0;
  }
}
