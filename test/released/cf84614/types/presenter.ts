import type * as core from '@tablewright/core';
import type * as csv from '@tablewright/csv';
import type * as html from '@tablewright/html';
import type * as now from '@tablewright/presenter';

export { TableError } from '@tablewright/core';
export declare class Presenter<Name extends string = string> {
  constructor(source: RecordSource<Name>);
  static fromDelimited<Name extends string>(
    text: string,
    source: DelimitedSource<Name>,
  ): now.Presenter<Name>;
  static fromFixedWidth<Name extends string>(
    text: string,
    source: FixedWidthSource<Name>,
  ): now.Presenter<Name>;
  get fields(): readonly SettledField<Name>[];
  get index(): Name;
  get count(): number;
  keys(): string[];
  records(): Record<Name, Value>[];
  get(key: Value): Record<Name, Value> | undefined;
  tally(field: Name): Map<Value, number>;
  select(
    field: Name,
    relation: now.Relation,
    choices: Value | readonly Value[],
  ): now.Presenter<Name>;
  sort(...by: readonly SortField<Name>[]): now.Presenter<Name>;
  intersect<Others extends Joinable[]>(
    ...others: Others
  ): now.Presenter<Name | NameOf<Others[number]>>;
  union<Others extends Joinable[]>(...others: Others): now.Presenter<Name | NameOf<Others[number]>>;
  toTable(options?: now.PresenterTableOptions<Name>): core.Table<Value[]>;
  render(options?: now.PresenterRenderOptions<Name>): string;
}
export interface Field<Name extends string = string> {
  readonly name: Name;
  readonly type?: 'text' | 'exact' | 'number';
  readonly direction?: Direction;
  readonly width?: number;
  readonly label?: string;
}
export type Relation = (typeof spellings)[Operator][number];
export type PresenterRenderOptions<Name extends string = string> =
  | (now.PresenterTableOptions<Name> &
      FixedOptions<Name> & {
        format?: 'fixed';
      })
  | (now.PresenterTableOptions<Name> &
      DelimitedOptions & {
        format: 'delimited';
      })
  | (now.PresenterTableOptions<Name> &
      html.HtmlOptions & {
        format: 'html';
      })
  | (Omit<now.PresenterTableOptions<Name>, 'header'> & {
      format: 'full';
    })
  | {
      format: 'count';
    };
export interface PresenterTableOptions<Name extends string = string> {
  columns?: readonly Name[];
  title?: string;
  header?: boolean;
  reprocess?: {
    readonly [Field in Name]?: Reprocessor<Name>;
  };
}
interface RecordSource<Name extends string = string> extends Schema<Name> {
  readonly records: Iterable<readonly Value[] | Readonly<Record<NoInfer<Name>, Value>>>;
}
interface DelimitedSource<Name extends string = string> extends TextSource<Name> {
  readonly delimiter?: string;
  readonly quote?: string | false;
}
interface FixedWidthSource<Name extends string = string> extends TextSource<Name> {
  readonly gap?: number;
}
type SettledField<Name extends string = string> = now.Field<Name> &
  Required<Omit<now.Field<Name>, 'width'>>;
type Value = string | number | bigint;
type SortField<Name extends string = string> =
  | Name
  | {
      readonly name: Name;
      readonly direction?: Direction;
    };
type Joinable = Pick<now.Presenter, 'fields' | 'index' | 'count'>;
type NameOf<Source extends Joinable> = Source['fields'][number]['name'];
type Direction = 'up' | 'down';
declare const spellings: {
  readonly '=': readonly [
    '=',
    '==',
    'eq',
    'equals',
    'is',
    'is equal to',
    'is a member of',
    'is part of',
  ];
  readonly '!=': readonly [
    '!=',
    '! =',
    '!==',
    '! ==',
    '<>',
    'ne',
    'not',
    'not equals',
    'not equal to',
    'does not equal',
    'is not',
    'is not equal to',
    'is not a member of',
    'is not part of',
    'is less than or greater than',
    'is less than or more than',
    'is greater than or less than',
    'is more than or less than',
  ];
  readonly '<': readonly ['<', 'lt', 'before', 'is less than', 'is fewer than'];
  readonly '>': readonly ['>', 'gt', 'after', 'is more than', 'is greater than'];
  readonly '<=': readonly [
    '<=',
    'le',
    'on or before',
    'before or on',
    'is less than or equal to',
    'is fewer than or equal to',
  ];
  readonly '>=': readonly [
    '>=',
    'ge',
    'on or after',
    'after or on',
    'is more than or equal to',
    'is greater than or equal to',
  ];
};
type Operator = keyof typeof spellings;
interface FixedOptions<Name extends string = string> {
  widths?: {
    readonly [Field in Name]?: number;
  };
  overflow?: 'truncate' | 'wrap';
  ellipsis?: string;
}
interface DelimitedOptions extends csv.CsvOptions {
  trailingDelimiter?: boolean;
}
type Reprocessor<Name extends string = string> =
  | ((value: Value, record: Readonly<Record<Name, Value>>) => Value | undefined)
  | ReadonlyMap<Value, Value>
  | Readonly<Record<string, Value>>;
interface Schema<Name extends string = string> {
  readonly fields: readonly now.Field<Name>[];
  readonly index: NoInfer<Name>;
}
interface TextSource<Name extends string = string> extends Schema<Name> {
  readonly skip?: number;
}
