import type { FeatureCheck } from '../features/attributes.js';
import type { Feature } from '../features/catalogue.js';
import type { TableModel } from '../model/model.js';

/** Patterns for text that needs a feature. That for wide text errs toward yes, to need no tables. */
const textFeatures: readonly (readonly [Feature, string])[] = [
  ['canAlignCellContainingNewline', '[\\n\\r]'],
  ['canAlignCellContainingColorCode', '\\x1b(\\[[\\d;:]*m|\\]8;)'],
  [
    'canAlignCellContainingWideCharacter',
    '[\\p{M}\\p{Cf}\\p{EPres}\\u1100-\\u11ff\\u2065\\u2329\\u232a\\u2630-\\u268f\\u2e80-\\u{10ffff}]',
  ],
  ['canEscape', '(?!\\x1b(\\[[\\d;:]*m|\\]8;|\\\\)|[\\n\\r\\x07])\\p{Cc}'],
];

/** Under `strict`, asks about each feature that the texts and parts of a table need. */
export function checkContent(
  table: TableModel,
  { strict, supports }: { strict?: boolean; supports: FeatureCheck },
): void {
  if (!strict) return;
  if (table.title || table.caption) supports('canTitle');
  if (table.footer.texts.length > 0) supports('canFooter');
  for (const [feature, source] of textFeatures) {
    const pattern = new RegExp(source, 'u');
    const needs = (texts: readonly string[]) => texts.some((text) => pattern.test(text));
    if ([table.header, table.body, table.footer].some(({ texts }) => texts.some(needs))) {
      supports(feature);
    }
  }
}
