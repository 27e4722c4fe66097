import { TableError } from '../error.js';
import type { FeatureCheck } from '../features/attributes.js';
import type { RowSource } from '../input/table.js';
import { checkSettings } from '../input/validators.js';
import type { TableModel } from '../model/model.js';
import { isObject } from '../options.js';
import { withinStringLimit } from '../plain/chunks.js';
import { impliedSpans } from '../reading/implied-spans.js';
import type { ModelOptions } from '../reading/options.js';
import { notRows, splitInput } from '../reading/shapes.js';
import { buildModel } from '../reading/table.js';
import { checkContent } from './content.js';
import { describeRenderer, validatorsOf } from './description.js';
import type { CommonOptions, Renderer, WholeDefinition, WriterDefinition } from './renderer.js';
import { RowBatches } from './row-batches.js';
import { writeStream } from './stream.js';
import { joinChunks, writeTable } from './writer.js';

/**
 * Makes a renderer of a function that draws the table model. Checking options, reading input,
 * degrading undeclared features and streaming are done here.
 */
export function defineRenderer<Options extends object = object>(
  definition: WriterDefinition<Options>,
): Renderer<Options>;
export function defineRenderer<Options extends object = object, Output = string>(
  definition: WholeDefinition<Options, Output>,
): Renderer<Options, Output>;
export function defineRenderer(
  definition: WriterDefinition<object> | WholeDefinition<object, unknown>,
): Renderer<object, unknown> {
  checkDefinition(definition);
  return createRenderer(definition, { impliedSpans });
}

/**
 * @internal `defineRenderer` for a definition that is known to be right. `reading` overrides how input is
 * read; a renderer without spans leaves it out, and so does without the code that makes them.
 */
export function createRenderer<Options extends object = object>(
  definition: WriterDefinition<Options>,
  reading?: Partial<ModelOptions>,
): Renderer<Options>;
/** @internal */
export function createRenderer(
  definition: WriterDefinition<object> | WholeDefinition<object, unknown>,
  reading?: Partial<ModelOptions>,
): Renderer<object, unknown>;
export function createRenderer(
  definition: WriterDefinition<object> | WholeDefinition<object, unknown>,
  reading?: Partial<ModelOptions>,
): Renderer<object, unknown> {
  const { name, fields, toHeader } = definition;
  const description = describeRenderer(definition);
  const { features } = description;
  const validators = validatorsOf(definition);

  /** Checks the options, and says how the input is to be read under them. */
  function modelOptionsFor(options: CommonOptions): ModelOptions {
    checkSettings(name, options, validators, {}, features);
    const { strict, nullText = definition.nullText } = options;
    const supports: FeatureCheck = (feature) => {
      if (features[feature]?.value) return true;
      if (!strict) return false;
      const message = `${name} does not declare ${feature}, which this table needs. Choose another renderer, or leave out "strict".`;
      throw new TableError('UNSUPPORTED_FEATURE', message);
    };
    return {
      supports,
      strict,
      nullText,
      fields,
      toHeader,
      optionValidators: validators,
      ...reading,
    };
  }

  function render(input: unknown, options: CommonOptions = {}): unknown {
    const modelOptions = modelOptionsFor(options);
    const table = buildModel(input, modelOptions);
    checkContent(table, modelOptions);
    return withinStringLimit(() =>
      'render' in definition
        ? definition.render(table, options)
        : joinChunks(writeTable(definition.open(table, options), table)),
    );
  }

  async function* stream(input: unknown, options: CommonOptions = {}): AsyncGenerator<unknown> {
    const modelOptions = modelOptionsFor(options);
    const split = splitInput(input, modelOptions);
    const { rows, settings } = split;
    if (!isRowSource(rows)) throw notRows(rows, 'an iterable');
    const batches = new RowBatches(rows);
    try {
      if ('render' in definition) {
        const all = Array.isArray(rows) ? input : { ...settings, rows: await batches.takeAll() };
        yield render(all, options);
        return;
      }
      // Groups, trees and merged cells are settled before the first row is written. So is all else
      // for a renderer that does not stream, unless the caller asks for a sample.
      const isWhole =
        Array.isArray(rows) ||
        !(features.canStream?.value || options.sample) ||
        (settings.groupBy ?? settings.children) !== undefined ||
        (features.canRowspan?.value && reading?.impliedSpans?.merges(settings));
      const open = (table: TableModel) => definition.open(table, options);
      yield* writeStream(batches, split, isWhole ? Infinity : options.sample, modelOptions, open);
    } finally {
      await batches.release();
    }
  }

  return { ...description, render, stream };
}

function checkDefinition(definition: unknown): void {
  const { name, open, render } = isObject(definition)
    ? definition
    : ({} as Record<string, unknown>);
  if (name && typeof (render ?? open) === 'function') return;
  throw new TableError('INVALID_OPTION', 'defineRenderer needs a "name", and "render" or "open".');
}

function isRowSource(rows: unknown): rows is RowSource {
  return (
    typeof rows === 'object' &&
    rows !== null &&
    (Symbol.iterator in rows || Symbol.asyncIterator in rows)
  );
}
