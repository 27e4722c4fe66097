import { TableError } from '../error.js';
import { featureOf } from '../features/attributes.js';
import type { FeatureDeclaration } from '../features/catalogue.js';
import * as limits from '../limits.js';
import { checkOptions, is, isObject, type Validator, type Validators } from '../options.js';
import type { Appearance, CellAttributes, RowAttributes, Style } from './attributes.js';
import { isRow } from './brands.js';
import type { ColumnSettings } from './column.js';
import type { TableSettings } from './table.js';

const isPadding = (side: unknown) => is.integer(0).test(side) && (side as number) <= limits.padding;

const padding: Validator = {
  expects: `a whole number from 0 to ${limits.padding}, or a pair of them`,
  test: (value) =>
    Array.isArray(value) ? value.length === 2 && value.every(isPadding) : isPadding(value),
};

const flags = ['bold', 'dim', 'italic', 'underline', 'strikethrough', 'inverse'];

function isStyle(value: unknown): value is Style {
  return (
    isObject(value) &&
    Object.entries(value).every(([name, setting]) =>
      name === 'color' || name === 'background'
        ? ['undefined', 'string', 'number'].includes(typeof setting)
        : flags.includes(name),
    )
  );
}

export const styleValidator: Validator = {
  expects: `an object of color, background, ${flags.join(', ')}`,
  test: isStyle,
};

const appearanceValidators: Validators<Appearance> = {
  align: is.oneOf('left', 'center', 'right', 'decimal'),
  valign: is.oneOf('top', 'middle', 'bottom'),
  padding,
  vpadding: padding,
  style: styleValidator,
};

const heightValidator = is.integer(1, limits.height);

const widthValidator = is.either(is.integer(1, limits.width), {
  expects: 'a percentage',
  test: (value) => typeof value === 'string' && /^(100|\d\d?(\.\d+)?)%$/.test(value),
});

const keyValidator = is.either(is.string, is.integer(0));
/** @internal */
export const accessorValidator = is.either(keyValidator, is.function);
/** @internal */
export const groupByValidator = is.either(accessorValidator, {
  expects: 'a list of them',
  test: (value) => Array.isArray(value) && value.every(accessorValidator.test),
});
const listOrObject = is.either(is.list, is.object);

/** @internal */
export const cellValidators: Validators<CellAttributes> = {
  ...appearanceValidators,
  colSpan: is.integer(1, limits.colSpan),
  rowSpan: is.integer(1, limits.rowSpan),
  text: is.string,
  link: is.string,
  hints: is.object,
};

/** @internal */
export const rowValidators: Validators<RowAttributes> = {
  ...appearanceValidators,
  height: heightValidator,
  ruleAfter: is.boolean,
  role: is.oneOf('heading', 'subtotal'),
};

/** @internal */
export const columnValidators: Validators<ColumnSettings & { key: unknown }> = {
  key: keyValidator,
  header: is.anything,
  value: is.function,
  format: is.function,
  merge: is.boolean,
  ...appearanceValidators,
  style: is.either(styleValidator, is.function),
  link: is.function,
  width: widthValidator,
  minWidth: widthValidator,
  maxWidth: widthValidator,
  overflow: is.oneOf('wrap', 'truncate'),
  truncateAt: is.oneOf('start', 'middle', 'end'),
  noWrap: is.boolean,
  priority: { expects: 'a number', test: Number.isFinite },
  raw: is.boolean,
};

/** @internal */
export const tableValidators: Validators<TableSettings> = {
  title: is.string,
  caption: is.string,
  header: is.either(is.list, {
    expects: 'a row(), or false',
    test: (value) => value === false || isRow(value),
  }),
  footer: listOrObject,
  columns: listOrObject,
  groupBy: groupByValidator,
  groupFooter: is.either(listOrObject, is.function),
  children: accessorValidator,
  ...appearanceValidators,
  width: widthValidator,
  height: heightValidator,
  rowStyle: is.function,
};

type ValidatorsByName = Readonly<Record<string, Validator>>;

/**
 * Like `checkOptions`, but says where a setting belongs if it was given in the wrong place, or that
 * a renderer with these `features` would ignore it there.
 * @internal
 */
export function checkSettings(
  owner: string,
  settings: unknown,
  validators: ValidatorsByName,
  options: ValidatorsByName = {},
  features?: FeatureDeclaration,
): void {
  const stray =
    isObject(settings) && Object.keys(settings).find((name) => !Object.hasOwn(validators, name));
  if (stray) {
    const refuse = (problem: string) => new TableError('UNKNOWN_OPTION', `${owner}: ${problem}.`);
    const feature = featureOf('Column', stray, settings[stray]);
    if (features && feature && !features[feature]?.value)
      throw refuse(`cannot fit or style a table with "${stray}". Use grid`);
    const places = {
      'in the options (the second argument)': options,
      'beside "rows" in the table': tableValidators,
      'in one of the "columns"': columnValidators,
      'in a row()': rowValidators,
      'in a cell()': cellValidators,
    };
    const homes = Object.entries(places).flatMap(([place, known]) =>
      Object.hasOwn(known, stray) ? place : [],
    );
    if (homes.length > 0) throw refuse(`"${stray}" belongs ${homes.join(', or ')}`);
    // The result of a query has rows too.
    if (validators === tableValidators)
      throw refuse(
        `unknown option "${stray}". Use ${Object.keys(validators).join(', ')}, or give only its .rows`,
      );
  }
  checkOptions(owner, settings, validators);
}
