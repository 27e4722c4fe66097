import { Presenter } from '@tablewright/presenter';

export const fields = [
  { name: 'boat', width: 8, label: 'Boat Name' },
  { name: 'id', type: 'number', width: 4, label: 'No.' },
  { name: 'length', type: 'number', direction: 'down', width: 5, label: 'Hull m' },
  { name: 'dock', type: 'exact', width: 4, label: 'Dock' },
];

export const boats = new Presenter({
  fields,
  index: 'id',
  records: [
    ['Tern', 31, 9.5, 'N'],
    ['albatros', 4, 12, 'S'],
    { boat: 'Petrel', id: 120, length: 9.5, dock: 'N' },
    { boat: 'Gull', id: 17, length: 7, dock: 'e' },
  ],
});

/** A presenter of one field, `value`, with keys that count from 0. */
export const listOf = (values, field = {}) =>
  new Presenter({
    fields: [
      { name: 'id', type: 'number' },
      { name: 'value', ...field },
    ],
    index: 'id',
    records: values.map((value, id) => [id, value]),
  });

export const valuesOf = (presenter, name = 'value') =>
  presenter.records().map((record) => record[name]);
