export { TableError } from '@tablewright/core';
export { Presenter } from './presenter.js';
export type { Field } from './records/fields.js';
export type { Relation } from './records/relations.js';
export type { PresenterRenderOptions } from './reports/render.js';
export type { PresenterTableOptions } from './reports/table.js';
