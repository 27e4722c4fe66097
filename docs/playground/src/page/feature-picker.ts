import { type Feature, featureSummaries, selectRenderers } from '@tablewright/core';
import type { RendererInfo } from '../types.js';
import { byId, element } from './dom.js';

/** The features that most often decide a choice. The others are behind a disclosure. */
const MAIN: Readonly<Partial<Record<Feature, string>>> = {
  canFit: 'Fits a width',
  canAlignCellContainingWideCharacter: 'CJK and emoji',
  canColor: 'Colours',
  canColspan: 'Cells across columns',
  canRowspan: 'Cells across rows',
  canGroup: 'Groups',
  canFooter: 'A footer',
  canTree: 'Trees',
  canLink: 'Links',
  canStream: 'Streaming',
};

/** Lists the features to tick. */
export function featurePicker(renderers: readonly RendererInfo[], onChange: () => void) {
  const features = [...new Set([...Object.keys(MAIN), ...Object.keys(featureSummaries)])];
  const choices = (features.filter((name) => name !== 'speed') as Feature[]).map((feature) => {
    const box = element('input', {
      type: 'checkbox',
      name: 'needs',
      value: feature,
      onchange: onChange,
    });
    const count = element('small', { title: 'Renderers that would be left' });
    const text = element('span', {}, MAIN[feature] ?? featureSummaries[feature]);
    const label = element('label', { title: feature }, box, text, count);
    byId(MAIN[feature] ? 'main-features' : 'other-features').append(label);
    return { feature, box, count, label };
  });
  let used: readonly Feature[] = [];

  function tickOnly(ticked: readonly Feature[]) {
    for (const { feature, box } of choices) box.checked = ticked.includes(feature);
    onChange();
  }
  byId('tick-used').onclick = () => tickOnly(used);
  byId('tick-none').onclick = () => tickOnly([]);

  const ticked = () => choices.filter(({ box }) => box.checked).map(({ feature }) => feature);
  return {
    ticked,
    /** Marks the features that the table uses, and counts the renderers that each would leave. */
    show(features: readonly Feature[]) {
      used = features;
      const needs = ticked();
      for (const { feature, label, count } of choices) {
        label.classList.toggle('used', used.includes(feature));
        count.textContent = String(selectRenderers(renderers, [...needs, feature]).length);
      }
    },
  };
}
