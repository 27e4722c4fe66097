const KEYS = [
  ['Down Up  j k', 'Next or previous row'],
  ['PageDown  Ctrl-F  Space', 'Next page'],
  ['PageUp  Ctrl-B  b', 'Previous page'],
  ['Home  Ctrl-A  g', 'Top'],
  ['End  Ctrl-E  G', 'Last row'],
  ['Enter', 'Open the row; on the header, quit'],
  ['Right Left  l h', 'Next or previous column'],
  ['0 $', 'First or last column'],
  ['w', 'Fit the columns, or show them in full'],
  ['f', 'Freeze up to this column, or thaw'],
  ['s', 'Sort by this column: up, down, not at all'],
  ['- +', 'Hide this column, show all'],
  ['c', 'Choose and order columns'],
  ['/', 'Search'],
  ['n N', 'Next or previous match'],
  ['Esc', 'Clear the search'],
  ['?', 'This help'],
  ['q', 'Go back, or quit'],
] as const;

export function helpLines(): string[] {
  const width = Math.max(...KEYS.map(([keys]) => keys.length));
  return [' Keys', '', ...KEYS.map(([keys, effect]) => ` ${keys.padEnd(width)}  ${effect}`)];
}
