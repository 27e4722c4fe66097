import { selectRenderers } from '@tablewright/core';
import { CELL_WIDTH } from '../terminal/box-drawing.js';
import type { Comparison, Contents, RenderRequest, RenderResponse, Source } from '../types.js';
import { loadState, MAX_ADDRESS, saveState } from './address.js';
import { borderEditor } from './border-editor.js';
import { rendererCard } from './card.js';
import { byId, listItems } from './dom.js';
import { featurePicker } from './feature-picker.js';
import { gridOptionPicker } from './grid-options.js';
import { sourcePicker } from './source-picker.js';
import { connectWorker } from './worker-client.js';

const DEFAULT_WIDTH = 72;
/** The pixels that a card and its terminal take beside the text. */
const MARGINS = 60;
const TOO_LONG = `This text is not kept in the address, which holds up to ${MAX_ADDRESS.toLocaleString('en-US')} characters.`;

function statusOf({ rowCount, shownCount, helpers }: Comparison, source: Source): string {
  if (helpers) return '';
  const rows = `${rowCount.toLocaleString('en-US')} ${rowCount === 1 ? 'row' : 'rows'}`;
  const shown = shownCount < rowCount ? `. All are judged, and ${shownCount} are shown.` : '';
  return `${'file' in source ? `${source.file.name}: ` : ''}${rows}${shown}`;
}

export function start({ renderers, samples, gridChoices, workerScript }: Contents): void {
  const main = document.querySelector('main')!;
  const slider = byId<HTMLInputElement>('width');
  const gridOptions = gridOptionPicker(gridChoices, update);
  const cards = renderers.map((each) =>
    rendererCard(each, each.name === 'grid' ? gridOptions.node : undefined),
  );
  const send = connectWorker(workerScript, show);
  const editor = borderEditor(update);
  const features = featurePicker(renderers, update);
  let latest: RenderRequest | undefined;
  let source: Source = { text: '' };
  let sourceId = 0;
  const chooseText = sourcePicker(samples, (chosen) => {
    source = chosen;
    sourceId++;
    if ('file' in chosen) byId('status').textContent = `Reading ${chosen.file.name}…`;
    update();
  });

  function update() {
    byId('width-value').textContent = `${slider.value} columns`;
    main.ariaBusy = 'true';
    narrow();
    const width = slider.valueAsNumber;
    latest = { source, sourceId, width, gridOptions: gridOptions.chosen(), border: editor.style() };
    send(latest);
  }

  function narrow() {
    const needs = features.ticked();
    const matching = selectRenderers(renderers, needs);
    for (const card of cards) {
      card.node.hidden = !matching.includes(card.renderer);
      card.showNotes(needs);
    }
    byId('match-count').textContent = `${matching.length} of ${renderers.length} renderers`;
  }

  function show(response: RenderResponse, request: RenderRequest) {
    const hasFailed = 'error' in response;
    const notices = [
      ...(hasFailed ? [] : response.notices),
      ...(saveState(samples) ? [] : [TOO_LONG]),
    ];
    main.ariaBusy = String(request !== latest);
    main.classList.toggle('failed', hasFailed);
    byId('error').textContent = hasFailed ? response.error : '';
    byId('status').textContent = hasFailed ? '' : statusOf(response, request.source);
    byId('notices').replaceChildren(...listItems(notices));
    features.show(hasFailed ? [] : response.needs);
    if (hasFailed) return;
    main.style.setProperty('--table-width', `${request.width * CELL_WIDTH}px`);
    for (const card of cards)
      card.show(response.renderings[card.renderer.name]!, request.source, response.helpers);
    editor.show(response.border, request.border);
  }

  function open() {
    loadState(samples);
    chooseText();
  }

  byId('cards').append(...cards.map(({ node }) => node));
  byId<HTMLDetailsElement>('features').open = matchMedia('(min-width: 900px)').matches;
  const room = Math.floor((byId('cards').clientWidth - MARGINS) / CELL_WIDTH);
  slider.defaultValue = String(Math.min(DEFAULT_WIDTH, room));
  slider.oninput = update;
  byId('cards').onchange = () => saveState(samples);
  window.onhashchange = open;
  open();
}
