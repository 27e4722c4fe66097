import { element } from './dom.js';

/** Shows an HTML page, with a switch to `source` in its place. The page can run no script. */
export function pagePreview(source: HTMLElement) {
  const frame = element('iframe', { className: 'preview', title: 'The table in a browser' });
  frame.sandbox.add('allow-same-origin');
  const fit = () => {
    frame.style.height = `${frame.contentDocument?.body?.offsetHeight ?? 0}px`;
  };
  frame.onload = fit;
  new ResizeObserver(fit).observe(frame);

  const box = element('input', { type: 'checkbox', role: 'switch', name: 'show', value: 'source' });
  const update = () => {
    frame.hidden = box.checked;
    source.hidden = !box.checked;
  };
  box.onchange = update;
  return {
    frame,
    toggle: element('label', {}, box, ' Source'),
    show(page = '') {
      if (frame.srcdoc !== page) frame.srcdoc = page;
      update();
    },
  };
}
