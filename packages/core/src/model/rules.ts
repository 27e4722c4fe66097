import { limits } from '../limits.js';
import { isObject, type OptionRule, type OptionRules, rule } from '../options.js';
import type { Appearance, Style } from './input.js';

const isPadding = (side: unknown) =>
  rule.integer(0).test(side) && (side as number) <= limits.padding;

const padding: OptionRule = {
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

export const styleRule: OptionRule = {
  expects: `an object of color, background, ${flags.join(', ')}`,
  test: isStyle,
};

export const appearanceRules: OptionRules<Appearance> = {
  align: rule.oneOf('left', 'center', 'right', 'decimal'),
  valign: rule.oneOf('top', 'middle', 'bottom'),
  padding,
  vpadding: padding,
  style: styleRule,
};

export const heightRule = rule.integer(1, limits.height);

export const widthRule = rule.either(rule.integer(1, limits.width), {
  expects: 'a percentage',
  test: (value) => typeof value === 'string' && /^(100|\d\d?(\.\d+)?)%$/.test(value),
});
