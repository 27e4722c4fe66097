import type { TableUserConfig } from './api.js';
import { drawTable } from './engine.lazy.js';
import { checkSize, withinLimits } from './limits.js';
import { drawIfPlain } from './plain.js';
import { checkList, textsOf } from './rows.js';
import { checkTableConfig } from './validate.js';

/** Draws rows of cells as a table that ends with a newline. */
export function table(
  data: ReadonlyArray<readonly unknown[]>,
  config: TableUserConfig = {},
): string {
  checkList('The data', data);
  checkTableConfig(config);
  const { header } = config;
  let count = header ? 1 : 0;
  for (let index = 0; index < data.length; index++) {
    if (!Array.isArray(data[index])) checkList(`data[${index}]`, data[index]);
    count = Math.max(count, data[index]!.length);
  }
  if (count === 0) return '';

  return withinLimits(() => {
    checkSize(data.length, count, config);
    const rows = data.map((row) => textsOf(row, count));
    if (header) rows.unshift(textsOf([header.content], count));
    const plain = import.meta.isBundle ? undefined : drawIfPlain(rows, config);
    return plain ?? drawTable(rows, config);
  });
}
