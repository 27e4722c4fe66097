import * as exported from '@tablewright/presenter';
import { Presenter } from '@tablewright/presenter';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tableError } from '../../../test/errors.js';
import { boats, fields, listOf, valuesOf } from './boats.js';

test('exports', () => {
  expect(Object.keys(exported).sort()).toEqual(['Presenter', 'TableError']);
});

describe('records', () => {
  test('start in key order, and are counted, found and tallied', () => {
    expect(boats.keys()).toEqual(['120', '17', '31', '4']);
    expect(boats.count).toBe(4);
    expect(boats.get('17.0')).toEqual({ boat: 'Gull', id: 17, length: 7, dock: 'e' });
    expect([boats.get(5), boats.get('Gull')]).toEqual([undefined, undefined]);
    expect([...boats.tally('dock')]).toEqual([
      ['N', 2],
      ['e', 1],
      ['S', 1],
    ]);
    expect([...listOf([1, '1.0', ''], { type: 'number' }).tally('value')]).toEqual([
      [1, 2],
      ['', 1],
    ]);
  });

  test('no key or name is reserved', () => {
    const keys = ['__proto__', 'fields', 'index', 'options'];
    const records = keys.map((key) => [key]);
    const presenter = new Presenter({
      fields: [{ name: '__proto__' }],
      index: '__proto__',
      records,
    });
    expect(presenter.keys()).toEqual(keys);
    expect(Object.entries(presenter.get('index'))).toEqual([['__proto__', 'index']]);
  });

  test('nothing done later changes a presenter', () => {
    const records = [['Tern', 31, 9.5, 'N']];
    const presenter = new Presenter({ fields, index: 'id', records });
    const before = [presenter.render(), boats.render()];
    records[0][0] = 'changed';
    presenter.records()[0].boat = 'changed';
    boats.toTable().rows[0][0] = 'changed';
    boats.sort('boat').select('id', '>', 20).union(presenter);
    new Presenter({
      fields: [{ name: 'boat', type: 'number', width: 1 }],
      index: 'boat',
      records: [],
    });
    expect([presenter.render(), boats.render()]).toEqual(before);
  });

  const tern = ['Tern', 31, 9.5, 'N'];
  test.each([
    [
      { records: [tern, ['Gull', '31.0', 7, 'e']] },
      'INVALID_INPUT',
      'Record 2 repeats the key "31.0" of record 1',
    ],
    [{ records: [['Tern', '', 9.5, 'N']] }, 'INVALID_INPUT', 'Record 1 has no key'],
    [{ records: [['Tern', 31, 9.5, null]] }, 'INVALID_INPUT', /"dock" must be .* not null/],
    [{ records: [['Tern', 31, 'long', 'N']] }, 'INVALID_INPUT', '"length" must be a number'],
    [{ records: [{ boat: 'Tern', id: 31 }] }, 'INVALID_INPUT', /"length" .* not undefined/],
    [{ records: [[...tern, 'extra']] }, 'INVALID_INPUT', 'Record 1 has 5 values'],
    [{ records: ['Tern'] }, 'INVALID_INPUT', 'an array or an object'],
    [{ records: undefined }, 'INVALID_OPTION', '"records" is needed'],
    [{ index: 'number' }, 'UNKNOWN_COLUMN', 'no field "number". Use boat, id'],
    [{ fields: [...fields, { name: 'id' }] }, 'INVALID_OPTION', 'repeats the name "id"'],
    [{ fields: [{ name: 'id', direction: 'u' }] }, 'INVALID_OPTION', '"direction" must be'],
    [{ fields: [{ name: 'id', width: 0 }] }, 'INVALID_OPTION', '"width" must be'],
    [{ fields: [{ name: 'id', wide: 3 }] }, 'UNKNOWN_OPTION', '"wide"'],
  ])('refuses %j', (change, code, message) => {
    const source = { fields, index: 'id', records: [], ...change };
    expect(() => new Presenter(source)).toThrow(tableError(code, message));
  });
});

describe('select', () => {
  const numbers = listOf([2, 10, 30], { type: 'number' });
  test.each([
    [[10], 'eq,=,==,equals,is,is equal to,is a member of,is part of'],
    [[2, 30], 'ne,!=,! =,!==,! ==,<>,not,not equals,not equal to,does not equal,is not'],
    [[2, 30], 'is not equal to,is not a member of,is not part of'],
    [[2, 30], 'is less than or greater than,is greater than or less than'],
    [[2, 30], 'is less than or more than,is more than or less than'],
    [[2], 'lt,<,before,is less than,is fewer than'],
    [[30], 'gt,>,after,is more than,is greater than'],
    [[2, 10], 'le,<=,on or before,before or on,is less than or equal to,is fewer than or equal to'],
    [
      [10, 30],
      'ge,>=,on or after,after or on,is more than or equal to,is greater than or equal to',
    ],
  ])('keeps %j for %s', (kept, relations) => {
    for (const relation of relations.split(',')) {
      expect(valuesOf(numbers.select('value', relation, 10)), relation).toEqual(kept);
    }
  });

  test('a number equals itself however it is written, and text only as it is', () => {
    const values = [1, '1.0', '01', 0, ''];
    const equal = (type, choice) => valuesOf(listOf(values, { type }).select('value', '=', choice));
    expect(equal('number', '1.0')).toEqual([1, '1.0', '01']);
    expect(equal('number', -0)).toEqual([0]);
    expect(equal('text', 1)).toEqual([1]);
  });

  test('integers too long for a double stay apart', () => {
    const ids = listOf(['9007199254740993', 9007199254740992n], { type: 'number' });
    expect(ids.select('value', '=', 9007199254740993n).keys()).toEqual(['0']);
    expect(ids.sort('value').keys()).toEqual(['1', '0']);
  });

  test('refuses what it cannot compare', () => {
    expect(() => boats.select('id', '>', 'many')).toThrow(tableError('INVALID_INPUT', '"many"'));
    expect(() => boats.select('id', '>', [])).toThrow(tableError('INVALID_OPTION', 'one value'));
    expect(() => boats.select('age', '>', 1)).toThrow(tableError('UNKNOWN_COLUMN', '"age"'));
  });
});

describe('sort', () => {
  test('takes another direction, and keeps its order through a selection', () => {
    const sorted = boats.sort({ name: 'length', direction: 'up' }).select('dock', '!=', 'S');
    expect(valuesOf(sorted, 'boat')).toEqual(['Gull', 'Tern', 'Petrel']);
  });

  test('a blank number sorts as 0', () => {
    expect(valuesOf(listOf([1, '', -1], { type: 'number' }).sort('value'))).toEqual([-1, '', 1]);
  });

  test('exact text goes by code point', () => {
    const text = fc.string({ unit: fc.constantFrom(...'aZé日ｱ\ue000😀𠀀'), maxLength: 3 });
    const byBytes = (a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b));
    fc.assert(
      fc.property(fc.array(text), (values) => {
        const sorted = listOf(values, { type: 'exact' }).sort('value');
        expect(valuesOf(sorted)).toEqual(values.toSorted(byBytes));
      }),
    );
  });
});

describe('joins', () => {
  const id = { name: 'id', type: 'number' };
  const sourceOf = (keys, at) =>
    new Presenter({
      fields: [{ name: 'from' }, id, { name: `own${at}` }],
      index: 'id',
      records: keys.map((key) => [at, key, 'x']),
    });

  test('keep the keys in all sources or in any, and the leftmost value', () => {
    const keyLists = fc.array(fc.uniqueArray(fc.nat(12)), { minLength: 2, maxLength: 4 });
    fc.assert(
      fc.property(keyLists, (lists) => {
        const [first, ...others] = lists.map(sourceOf);
        const all = [...new Set(lists.flat())].sort();
        const recordOf = (key) => ({
          id: key,
          from: lists.findIndex((keys) => keys.includes(key)),
          ...Object.fromEntries(
            lists.map((keys, at) => [`own${at}`, keys.includes(key) ? 'x' : '']),
          ),
        });
        const shared = all.filter((key) => lists.every((keys) => keys.includes(key)));
        expect(first.union(...others).records()).toEqual(all.map(recordOf));
        expect(first.intersect(...others).records()).toEqual(shared.map(recordOf));
      }),
    );
  });

  test.each([
    [{ name: 'key' }, 'the name "key", but that of source 1 has "id"'],
    [{ type: 'text' }, 'the type "text", but that of source 1 has "number"'],
    [{ width: 3 }, 'the width 3, but that of source 1 has none'],
  ])('name an index that differs by %j', (change, message) => {
    const field = { ...id, ...change };
    const other = new Presenter({ fields: [field], index: field.name, records: [] });
    expect(() => listOf([]).intersect(other)).toThrow(tableError('INVALID_INPUT', message));
  });

  test('refuse text for a number field, and anything but presenters', () => {
    const numbers = listOf([1], { type: 'number' });
    expect(() => numbers.union(listOf(['a', 'b']))).toThrow(
      tableError('INVALID_INPUT', 'source 2, key "1": "value" must be a number'),
    );
    expect(() => numbers.union()).toThrow(tableError('INVALID_CALL'));
    expect(() => numbers.union([numbers])).toThrow(tableError('INVALID_CALL'));
  });
});
