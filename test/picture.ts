/**
 * An expected table, written as an indented block. The first and last lines of the template and the
 * common indent are dropped. `·` stands for a space that an editor might trim.
 */
export function picture(strings, ...values) {
  const lines = String.raw({ raw: strings }, ...values)
    .split('\n')
    .slice(1, -1);
  const indent = Math.min(...lines.filter(Boolean).map((line) => line.search(/[^ ]/)));
  return lines.map((line) => line.slice(indent).replaceAll('·', ' ')).join('\n');
}
