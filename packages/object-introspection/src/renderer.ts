import { defineRenderer, measureFrame, paintFrame } from '@tablewright/core';
import { fields } from './fields.js';
import { designFor, type ObjectIntrospectionOptions, optionValidators, widthsOf } from './look.js';

/** Tables whose columns are discovered from objects, class instances and Maps. */
export const objectIntrospection = defineRenderer<ObjectIntrospectionOptions>({
  name: 'object-introspection',
  features: {
    canAlignCellContainingColorCode: true,
    canAlignCellContainingNewline: true,
    canAlignCellContainingWideCharacter: true,
    canCustomizeBorder: { value: true, options: { style: 'wiki' } },
    canEscape: true,
    canHalign: true,
    canHalignIndividualColumn: true,
    canStream: true,
    canTitle: true,
    canUseBoxCharacter: {
      value: true,
      options: { columnMarker: '│', horizontalRule: '─', intersectionMarker: '┼' },
    },
    speed: 'medium',
  },
  options: optionValidators,
  fields,
  open(table, options) {
    // As a nested call, webpack 5.114.1's minifier would drop this function.
    const design = designFor(options);
    const frame = measureFrame(table, design);
    return paintFrame(frame, widthsOf(frame, options));
  },
});
