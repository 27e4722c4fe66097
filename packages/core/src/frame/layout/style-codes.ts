import type { Style } from '../../input/attributes.js';
import type { TextMeasurer } from '../../text/measurer.js';
import { openStyle } from '../../text/style.js';

/** The escape sequence that starts a style, or nothing where colour is off. */
export const styleCode = (style: Style | undefined, { options }: TextMeasurer) =>
  openStyle(style, options);

/** The same for spaces, which show only a background. */
export function backgroundCode(style: Style | undefined, measurer: TextMeasurer): string {
  const { background, color, inverse } = style ?? {};
  return background !== undefined || inverse
    ? styleCode({ background, color, inverse }, measurer)
    : '';
}
