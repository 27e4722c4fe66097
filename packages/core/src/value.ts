const MAX_DEPTH = 8;
const MAX_ITEMS = 1_000;

/** The text of any value. Never throws. */
export function formatValue(value: unknown, nullText = ''): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return `${value}`;
  return value == null ? nullText : describe(value);
}

/** A computed value. Arithmetic leaves noise in the last of a fraction's 17 digits, so 15 are kept. */
export const withoutNoise = (value: unknown): unknown =>
  typeof value === 'number' && value % 1 ? Number(value.toPrecision(15)) : value;

/** A value as a message quotes it: short, and with strings in quotes. */
export function describeValue(value: unknown): string {
  const text = describe(value);
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

/** Reads a property. A getter that throws gives the text of its error instead. */
export function readProperty(owner: object, key: PropertyKey): unknown {
  try {
    return (owner as Record<PropertyKey, unknown>)[key];
  } catch (error) {
    return `[${formatValue(error)}]`;
  }
}

function describe(
  value: unknown,
  parents: readonly object[] = [],
  budget = { items: MAX_ITEMS },
): string {
  try {
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'function') return `[Function ${value.name || 'anonymous'}]`;
    if (typeof value !== 'object' || value === null) return String(value);
    if (isInstance(value, Date)) return value.toJSON() ?? 'Invalid Date';
    if (parents.includes(value)) return '[Circular]';
    return describeObject(value, [...parents, value], budget);
  } catch {
    return '[Unreadable]';
  }
}

function describeObject(
  value: object,
  parents: readonly object[],
  budget: { items: number },
): string {
  const inner = (item: unknown) => describe(item, parents, budget);
  const list = <Item>(items: Iterable<Item>, show: (item: Item) => string) => {
    const shown: string[] = [];
    for (const item of items) {
      if (parents.length > MAX_DEPTH || budget.items-- <= 0) return [...shown, '…'];
      shown.push(show(item));
    }
    return shown;
  };

  if (isInstance(value, Map)) {
    return `{${list(value, ([key, item]) => `${inner(key)} => ${inner(item)}`).join(', ')}}`;
  }
  if (Array.isArray(value) || isInstance(value, Set) || isTypedArray(value)) {
    return `[${list(value as Iterable<unknown>, inner).join(', ')}]`;
  }
  // Errors, URLs, decimals and the like know their own text.
  const own = typeof value.toString === 'function' && String(value);
  if (own !== false && !own.startsWith('[object ')) return own;
  const fields = list(Object.keys(value), (key) => `${key}: ${inner(readProperty(value, key))}`);
  return `{${fields.join(', ')}}`;
}

export function isTypedArray(value: object): boolean {
  return ArrayBuffer.isView(value) && Symbol.iterator in value;
}

/** `instanceof` for a built-in class, which also knows the objects of another realm, as under Jest. */
export function isInstance<Kind extends abstract new (...values: never) => unknown>(
  value: unknown,
  kind: Kind,
): value is InstanceType<Kind> {
  return value instanceof kind || Object.prototype.toString.call(value) === `[object ${kind.name}]`;
}
