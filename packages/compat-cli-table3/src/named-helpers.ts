// `cli-table3/src/utils`, as `import` gives it: by name, or all together as the default.
export { default } from './helpers.js';
export { mergeOptions } from './options.js';
export * from './text-functions.js';
