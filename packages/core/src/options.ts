import { checkLimit } from './check-limit.js';
import { TableError } from './error.js';
import { describeValue } from './value.js';

/** What one option accepts. */
export interface Validator {
  /** Completes the sentence "It must be …". */
  readonly expects: string;
  test(value: unknown): boolean;
  /** A number above this is refused as `LIMIT_EXCEEDED`. */
  readonly limit?: number;
}

/** A validator for each option, so that a type and its check cannot drift apart. */
export type Validators<Options> = { readonly [Name in keyof Options]-?: Validator };

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const ofType = (type: string, expects = `a ${type}`): Validator => ({
  expects,
  test: (value) => typeof value === type,
});

/** Ready-made validators, such as `is.boolean` and `is.oneOf('a', 'b')`. */
export const is = {
  anything: { expects: 'anything', test: () => true } as Validator,
  boolean: ofType('boolean', 'true or false'),
  /** Like `boolean`, but also takes the 0, 1 and null of programs ported from Perl. */
  flag: {
    expects: 'true or false',
    test: (value) => typeof value === 'boolean' || value === 0 || value === 1 || value === null,
  } as Validator,
  string: ofType('string'),
  function: ofType('function'),
  character: {
    expects: 'one character',
    test: (value) => typeof value === 'string' && /^.$/u.test(value),
  } as Validator,
  output: {
    expects: 'something with a "write" method',
    test: (value) => isObject(value) && typeof value.write === 'function',
  } as Validator,
  object: { expects: 'an object', test: isObject } as Validator,
  list: { expects: 'a list', test: Array.isArray } as Validator,
  integer: (least: number, limit?: number): Validator => ({
    expects: `a whole number from ${least}`,
    test: (value) => Number.isInteger(value) && (value as number) >= least,
    limit,
  }),
  /** A count or a width that may be left without a limit. */
  limit: (least: number): Validator => ({
    expects: `a whole number from ${least}`,
    test: (value) => value === Infinity || is.integer(least).test(value),
  }),
  oneOf: (...choices: readonly unknown[]): Validator => ({
    // Worked out only for an error, since validators are made at import.
    get expects() {
      return `one of ${choices.map(describeValue).join(', ')}`;
    },
    test: (value) => choices.includes(value),
  }),
  either: (first: Validator, second: Validator): Validator => ({
    get expects() {
      return `${first.expects}, or ${second.expects}`;
    },
    test: (value) => first.test(value) || second.test(value),
    limit: first.limit ?? second.limit,
  }),
};

/**
 * Throws unless every option given is known and passes its validator. `undefined` counts as left out.
 * `owner` says in messages whose options they are.
 */
export function checkOptions(
  owner: string,
  options: unknown,
  validators: Readonly<Record<string, Validator>>,
): void {
  if (!isObject(options)) {
    const message = `${owner}: expected an object of options, not ${describeValue(options)}.`;
    throw new TableError('INVALID_OPTION', message);
  }
  for (const name of Object.keys(options)) {
    if (!Object.hasOwn(validators, name)) {
      const message = `${owner}: unknown option "${name}". Use ${Object.keys(validators).join(', ')}.`;
      throw new TableError('UNKNOWN_OPTION', message);
    }
    const value = options[name];
    if (value === undefined) continue;
    const validator = validators[name]!;
    const { test, limit } = validator;
    if (!test(value)) {
      const message = `${owner}: "${name}" must be ${validator.expects}, not ${describeValue(value)}.`;
      throw new TableError('INVALID_OPTION', message);
    }
    if (limit && typeof value === 'number') checkLimit(`${owner}: "${name}"`, value, limit);
  }
}

/** Whether `checkOptions` lets the options pass. */
export function areValid(
  options: unknown,
  validators: Readonly<Record<string, Validator>>,
): options is object {
  try {
    checkOptions('', options, validators);
    return true;
  } catch {
    return false;
  }
}
