import { type Feature, featureSummaries, stripAnsi } from '@tablewright/core';
import type { RendererInfo, Rendering, Source } from '../types.js';
import { usageOf } from '../usage.js';
import { button, codeBlock, copyButton, element, listItems, terminalScreen } from './dom.js';
import { pagePreview } from './page-preview.js';

function factsOf({ extensions, features, size, wasmSize }: RendererInfo): string[] {
  return [
    extensions[0] ?? 'terminal',
    ...(features.speed ? [`speed: ${features.speed.value}`] : []),
    `${size.toFixed(1)} kB${wasmSize ? ` + ${wasmSize.toFixed(0)} kB WebAssembly` : ''}`,
  ];
}

function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content]));
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** One renderer: its output, what it gives up, and how to use it. */
export function rendererCard(renderer: RendererInfo, options?: HTMLElement) {
  const { name, description, extensions, features } = renderer;
  let output: Rendering['output'];
  const screen = terminalScreen(`Output of ${name}`);
  const preview = extensions.includes('.html') ? pagePreview(screen.node) : undefined;
  const readme = element('a', { href: `${name}/README.md`, title: 'Its README' }, name);
  const verdict = element('p', { className: 'verdict' });
  const losses = element('ul', { className: 'losses' });
  const notes = element('ul', { className: 'muted' });
  const install = codeBlock('Install', 'Copy install line');
  const code = codeBlock('Save as table.mjs', 'Copy code');
  const copy = copyButton('Copy output', () => stripAnsi(String(output)));
  const save = button('Download', () => download(`table${extensions[0]}`, output ?? ''));
  const facts = element('ul', { className: 'facts' }, ...listItems(factsOf(renderer)));

  const node = element(
    'article',
    { className: 'panel', ariaLabel: name },
    element('div', { className: 'heading' }, element('h3', {}, readme), facts),
    preview?.frame ?? '',
    screen.node,
    options ?? '',
    element('p', { className: 'muted' }, description),
    element('div', { className: 'buttons' }, verdict, preview?.toggle ?? '', copy, save),
    losses,
    notes,
    element('details', {}, element('summary', {}, `Use ${name}`), install.node, code.node),
  );
  screen.node.classList.toggle('limited', extensions.length === 0);

  return {
    renderer,
    node,
    show(rendering: Rendering, source: Source, helpers: readonly string[] | undefined) {
      output = rendering.output;
      screen.show(rendering);
      preview?.show(rendering.page);
      const isComplete = rendering.losses.length === 0;
      verdict.textContent = isComplete ? 'Nothing is lost' : 'What is lost:';
      verdict.classList.toggle('complete', isComplete);
      losses.replaceChildren(...listItems(rendering.losses));
      copy.hidden = typeof output !== 'string';
      save.hidden = output === undefined || extensions.length === 0;
      const usage = usageOf(renderer, source, rendering, helpers);
      install.show(usage.install);
      code.show(usage.code);
    },
    /** Shows what the renderer's declaration adds about these features. */
    showNotes(needs: readonly Feature[]) {
      const noted = needs.filter((feature) => features[feature]?.note);
      const texts = noted.map((need) => `${featureSummaries[need]}: ${features[need]!.note}`);
      notes.replaceChildren(...listItems(texts));
    },
  };
}
