import type { Contents, Source } from '../types.js';
import { button, byId } from './dom.js';

/** A text area is slow with more characters than this, so a longer paste is treated as a file. */
const MAX_PASTE = 100_000;
const TYPING_PAUSE_MS = 150;

/** Sets up the samples, the text area and the ways to give a file. Returns what chooses the text. */
export function sourcePicker(samples: Contents['samples'], onChange: (source: Source) => void) {
  const text = byId<HTMLTextAreaElement>('text');
  const fileInput = byId<HTMLInputElement>('file');
  const buttons = samples.map((sample) =>
    button(sample.label, () => choose({ text: sample.text })),
  );
  let typing: number | undefined;

  function choose(source: Source) {
    clearTimeout(typing);
    const shown = 'text' in source ? source.text : '';
    if (text.value !== shown) text.value = shown;
    buttons.forEach((each, at) => {
      each.ariaPressed = String(samples[at]!.text === shown);
    });
    onChange(source);
  }
  const chooseText = () => choose({ text: text.value });

  function chooseFile(event: Event, file: File | undefined) {
    if (!file) return;
    event.preventDefault();
    choose({ file });
  }

  text.oninput = () => {
    clearTimeout(typing);
    typing = window.setTimeout(chooseText, TYPING_PAUSE_MS);
  };
  text.onpaste = (event) => {
    // Cells copied from a spreadsheet come as both text and a picture, so the text goes first.
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (pasted.length > MAX_PASTE) chooseFile(event, new File([pasted], 'pasted.txt'));
    else if (!pasted) chooseFile(event, event.clipboardData?.files[0]);
  };
  byId('open').onclick = () => fileInput.click();
  fileInput.onchange = (event) => {
    chooseFile(event, fileInput.files?.[0]);
    // Lets the same file be opened again after it has changed.
    fileInput.value = '';
  };

  const showDropping = (isOver: boolean) => document.body.classList.toggle('dropping', isOver);
  document.ondragover = (event) => {
    if (showDropping(Boolean(event.dataTransfer?.types.includes('Files')))) event.preventDefault();
  };
  document.ondragleave = () => void showDropping(false);
  document.ondrop = (event) => {
    showDropping(false);
    chooseFile(event, event.dataTransfer?.files[0]);
  };

  byId('samples').append(...buttons);
  text.defaultValue = samples[0]!.text;
  return chooseText;
}
