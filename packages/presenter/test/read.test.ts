import { Presenter } from '@tablewright/presenter';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tableError } from '../../../test/errors.js';
import { boats, fields, listOf, valuesOf } from './boats.js';

const pair = { fields: [{ name: 'id', type: 'number', width: 3 }, { name: 'value' }], index: 'id' };

describe('delimited text', () => {
  test('reads back what was written', () => {
    const text = fc.string({ unit: fc.constantFrom(...'a日😀 ,;:"\t\n\r') });
    const delimiter = fc.constantFrom(',', '\t', ' :: ');
    fc.assert(
      fc.property(
        fc.array(text),
        delimiter,
        fc.boolean(),
        (values, delimiter, trailingDelimiter) => {
          const written = listOf(values).render({
            format: 'delimited',
            formulaGuard: false,
            delimiter,
            trailingDelimiter,
          });
          const read = Presenter.fromDelimited(written, { ...pair, delimiter, skip: 1 });
          expect(valuesOf(read.sort())).toEqual(values);
        },
      ),
    );
  });

  test.each([',', ';', '\t'])(
    'with %j, the formula guard leaves harmless values alone',
    (delimiter) => {
      const values = ['a;-b', 'a,+b', '\t', '\tindented', 'a\t@b', '\nlate', 'a\0b'];
      const written = listOf(values).render({ format: 'delimited', delimiter });
      const read = Presenter.fromDelimited(written, { ...pair, delimiter, skip: 1 });
      expect(valuesOf(read.sort())).toEqual(values);
    },
  );

  test('takes a byte-order mark, mixed line ends and blank lines, and keeps numbers as typed', () => {
    const read = Presenter.fromDelimited('\ufeff007,a\r\n\n1.10,b\r2,c', pair);
    expect(read.render({ format: 'delimited', header: false })).toBe('007,a\n1.10,b\n2,c\n');
  });

  test('skips a badly quoted title, and can do without quoting', () => {
    const read = Presenter.fromDelimited('The "list\n1,5" nail', {
      ...pair,
      skip: 1,
      quote: false,
    });
    expect(valuesOf(read)).toEqual(['5" nail']);
  });

  test.each([
    ['id,value\n1,a\n\n1,b', 'Line 4 repeats the key "1" of line 2'],
    ['id,value\n1,a,b', 'Line 2 has 3 values'],
    ['id,value\nid,value', 'Line 2: "id" must be a number'],
    ['id,value\n1,a\n2,5" nail', 'Line 3 has a " out of place'],
    ['id,value\n1,a\n2,"b\n3,c\n', 'Line 3 has a " that is never closed'],
    [Buffer.from('1,a'), 'as a string'],
  ])('refuses %j', (text, message) => {
    const read = () => Presenter.fromDelimited(text, { ...pair, skip: 1 });
    expect(read).toThrow(tableError('INVALID_INPUT', message));
  });
});

describe('fixed-width text', () => {
  test('reads back a report', () => {
    const report = boats.render({ title: 'Marina' });
    const read = Presenter.fromFixedWidth(report, { fields, index: 'id', skip: 5 });
    expect(read.render({ title: 'Marina' })).toBe(report);
    expect(read.get(31)).toEqual({ boat: 'Tern', id: '31', length: '9.5', dock: 'N' });
  });

  const named = { fields: [{ name: 'value', width: 5 }, { name: 'id' }], index: 'id' };

  test('counts terminal columns', () => {
    const read = Presenter.fromFixedWidth('東京  a\r\n👩‍💻e\u0301   b\n', named);
    expect(valuesOf(read)).toEqual(['東京', '👩‍💻e\u0301']);
  });

  test('reads fields that touch, and lines that end early', () => {
    const read = Presenter.fromFixedWidth('001one\n002', { ...pair, gap: 0 });
    expect(read.records()).toEqual([
      { id: '001', value: 'one' },
      { id: '002', value: '' },
    ]);
  });

  test.each([
    ['ok    a\nSarumx b', 1],
    ['ok   a\n東京都b', 0],
  ])('drops nothing from %j', (text, gap) => {
    const read = () => Presenter.fromFixedWidth(text, { ...named, gap });
    expect(read).toThrow(tableError('INVALID_INPUT', 'Line 2: "value" runs past its width of 5'));
  });

  test('needs widths', () => {
    const read = () => Presenter.fromFixedWidth('', { ...pair, fields: pair.fields.toReversed() });
    expect(read).toThrow(tableError('INVALID_OPTION', '"value" needs a "width"'));
  });
});
