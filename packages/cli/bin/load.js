const { readFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { join } = require('node:path');
const { Script } = require('node:vm');

const filename = join(__dirname, '../dist/command.cjs');
const cacheFile = join(__dirname, `../dist/command.${process.version}-${process.arch}.cache`);

/**
 * Loads the command as require() would, but with the bytecode that the build saved. A Node other
 * than the one that built it finds none, and compiles the source.
 */
function load() {
  let cachedData;
  try {
    cachedData = readFileSync(cacheFile);
  } catch {
    // The cache only saves time.
  }
  const source = `(function (module, require, __filename) {${readFileSync(filename, 'utf8')}\n})`;
  const script = new Script(source, { filename, cachedData });
  const loaded = {};
  script.runInThisContext()(loaded, createRequire(filename), filename);
  return { runCommand: loaded.exports.runCommand, script };
}

module.exports = { load, cacheFile };
