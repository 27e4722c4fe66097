import { printTable } from '@tablewright/grid';
import { expect, test, vi } from 'vitest';

async function printed(input, keys) {
  let text = '\n';
  vi.stubEnv('NO_COLOR', '1');
  const write = vi.spyOn(process.stdout, 'write').mockImplementation((chunk) => {
    text += chunk;
    return true;
  });
  try {
    await printTable(input, keys);
  } finally {
    write.mockRestore();
    vi.unstubAllEnvs();
  }
  return text;
}

const rows = [{ a: 'x', b: 'y', c: 'z' }];

test.for([rows, { rows }, new Set(rows), rows.values()].map((input) => ({ input })))(
  'keys in place of the options choose the columns: %#',
  async ({ input }) => {
    expect(await printed(input, ['c', 'a'])).toBe(`
╭───┬───╮
│ c │ a │
├───┼───┤
│ z │ x │
╰───┴───╯
`);
  },
);

test('records that came under keys keep them', async () => {
  expect(await printed({ first: rows[0] }, ['b'])).toBe(`
╭───────┬───╮
│ key   │ b │
├───────┼───┤
│ first │ y │
╰───────┴───╯
`);
});
