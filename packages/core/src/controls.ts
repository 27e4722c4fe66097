/** Controls, separators, lone surrogates, and the bidi controls that could turn a frame around. */
export const CONTROL_PATTERN = '[\\0-\\x1f\\x7f-\\x9f\\u2028-\\u202e\\u2066\\u2067\\ud800-\\udfff]';

/** A control as printable text: its Unicode picture, such as `␛`, or else its code. */
export function controlSign(control: string): string {
  const code = control.charCodeAt(0);
  if (code < 0x20 || code === 0x7f) return String.fromCharCode(0x2400 + Math.min(code, 0x21));
  return `\\u{${code.toString(16)}}`;
}
