// `cli-table3/src/utils`, as `require` gives it.
import { mergeOptions } from './options.js';
import { watchTruncate } from './replaced-truncate.js';
import * as functions from './text-functions.js';

const helpers: typeof functions & { mergeOptions: typeof mergeOptions } = watchTruncate({
  ...functions,
  mergeOptions,
});

export default helpers;
