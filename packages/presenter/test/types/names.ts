import { Presenter } from '@tablewright/presenter';

const boats = new Presenter({
  fields: [{ name: 'id', type: 'number' }, { name: 'boat' }],
  index: 'id',
  records: [{ id: 1, boat: 'Tern' }, [2, 'Gull']],
});
const fees = Presenter.fromDelimited('', {
  fields: [{ name: 'id' }, { name: 'fee' }],
  index: 'id',
});
const flags = Presenter.fromFixedWidth('', {
  fields: [{ name: 'id' }, { name: 'flag' }],
  index: 'id',
});

boats
  .union(fees, flags)
  .select('fee', 'is more than', 1)
  .sort('flag', { name: 'boat', direction: 'down' })
  .render({ columns: ['boat'], widths: { fee: 4 }, reprocess: { id: (_, { flag }) => flag } });

// @ts-expect-error: the index is not a field
new Presenter({ fields: [{ name: 'id' }], index: 'key', records: [] });
// @ts-expect-error: a record has another field
new Presenter({ fields: [{ name: 'id' }], index: 'id', records: [{ key: 1 }] });
// @ts-expect-error: misspelt field
boats.select('bote', '=', 1);
// @ts-expect-error: unknown relation
boats.select('id', 'near', 1);
// @ts-expect-error: misspelt field
boats.sort('bote');
// @ts-expect-error: misspelt field
boats.tally('bote');
// @ts-expect-error: the field is in a source that was not joined
boats.intersect(fees).sort('flag');
// @ts-expect-error: misspelt column
boats.toTable({ columns: ['bote'] });
// @ts-expect-error: misspelt field
boats.render({ widths: { bote: 3 } });
// @ts-expect-error: misspelt field
boats.render({ format: 'html', reprocess: { bote: {} } });
// @ts-expect-error: an option of another format
boats.render({ format: 'fixed', delimiter: ';' });
