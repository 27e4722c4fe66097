const COMMON_NUMBER = /^-?[1-9]\d*(?:\.\d+)?$/;

// A leading zero marks a code, such as a postcode, not a quantity.
const NUMBER =
  /^[-+]?(?:(?:0|[1-9]\d*|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?%?$/;

/** Money groups its digits in many ways, and accounts put a debt in brackets. */
const MONEY =
  /^[-+\u2212(]?(?:[A-Z]{0,2}[$\xa3\xa5\u20a0-\u20c1\uffe5]\s?[-\u2212]?\d[\d.,'\s]*|\d[\d.,'\s]*[$\xa3\xa5\u20a0-\u20c1\u5186]|[A-Z]{3}\s-?[\d.,']+[.,]\d\d|[\d.,']+[.,]\d\d\s[A-Z]{3})\)?$/;

function spellsNumber(text: string): boolean {
  if (COMMON_NUMBER.test(text)) return true;
  const plain = text.includes('\x1b') ? text.replace(/\x1b\[[\d;]*m/g, '') : text;
  // Most text is told by a letter or by having no digit, which spares a short run the long patterns.
  return !/^\D*$|[a-df-z]/.test(plain) && (NUMBER.test(plain) || MONEY.test(plain));
}

/**
 * Whether a column holds numbers, or money or text that spells them, and otherwise only blanks.
 * Rows that `isLabel` picks may hold anything there.
 */
export function holdsNumbers(
  rows: readonly (readonly unknown[])[],
  column: number,
  isLabel?: (row: number) => boolean,
): boolean {
  let numeric = false;
  for (let row = 0; row < rows.length; row++) {
    const value = rows[row]![column];
    if (typeof value === 'number' || typeof value === 'bigint') numeric = true;
    else if (value == null || value === '') continue;
    else if (typeof value === 'string' && spellsNumber(value)) numeric = true;
    else if (!isLabel?.(row)) return false;
  }
  return numeric;
}
