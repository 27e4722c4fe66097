// Runs the built command on small tables, and saves the bytecode of all that those runs compiled.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cacheFile, load } from '../bin/load.js';

const samples = [
  'name,price,note\nnut,1.50,"for bolts, in bags of a hundred"\nbolt,12,\n',
  '[{"name":"nut","price":1.50,"note":"for bolts, in bags of a hundred"}]',
];
const calls = [[], ['--width', '30', '--color'], ['--where', 'price>1', '--sort', 'price']];

const { runCommand, script } = load();
const folder = mkdtempSync(join(tmpdir(), 'tablewright-'));
for (const sample of samples) {
  const file = join(folder, 'sample');
  writeFileSync(file, sample);
  for (const options of calls) process.exitCode ||= await runCommand([file, ...options]);
}
rmSync(folder, { recursive: true });
writeFileSync(cacheFile, script.createCachedData());
