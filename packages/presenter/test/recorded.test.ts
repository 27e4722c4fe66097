import { Presenter } from '@tablewright/presenter';
import { testRecorded } from '../../../test/recorded.js';
import recorded from './recorded.json';

const types = { a: 'text', s: 'exact', n: 'number' };

function presenterOf({ fields, parameters, index, records }) {
  const fieldOf = (name) => {
    const [width, order, type, label] = parameters[name];
    return { name, width, direction: order === 'U' ? 'up' : 'down', type: types[type], label };
  };
  return new Presenter({ fields: fields.map(fieldOf), index: fields[index], records });
}

/** The options of `render` that stand for one of the original's methods. */
function optionsFor(method, argument, columns, lookups) {
  const delimited = { format: 'delimited', header: false };
  if (method === 'print_data_count') return { format: 'count' };
  if (method === 'full_report') return { format: 'full' };
  if (method === 'print_with_delimiter') return { ...delimited, delimiter: argument };
  if (method === 'print_to_screen')
    return { ...delimited, delimiter: ';', trailingDelimiter: true };

  const { title, delimiter, reprocess = [] } = argument ?? {};
  const names = Array.isArray(reprocess) ? reprocess : Object.keys(reprocess);
  const shared = {
    columns,
    header: /header|deluxe/.test(method),
    reprocess: Object.fromEntries(names.map((name) => [name, lookups[name]])),
  };
  if (delimiter) return { ...delimited, ...shared, delimiter };
  return { ...shared, title, widths: { ...reprocess } };
}

testRecorded(recorded, ({ sources, combo, calls }) => {
  const [first, ...others] = sources.map(presenterOf);
  let presenter = combo ? first[combo.toLowerCase()](...others) : first;
  let columns = [];
  for (const [method, ...given] of calls.slice(0, -1)) {
    if (method === 'select_rows') presenter = presenter.select(...given);
    else {
      presenter = presenter.sort(...given[0]);
      columns = [...new Set([...given[0], presenter.index])];
    }
  }
  const [method, argument] = calls.at(-1);
  return presenter.render(optionsFor(method, argument, columns, sources[0].lookups));
});
