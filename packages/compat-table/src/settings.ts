import type {
  Alignment,
  BaseUserConfig,
  ColumnUserConfig,
  HeaderUserConfig,
  VerticalAlignment,
} from './api.js';

/** How a cell is drawn, with nothing left out. */
export interface CellSettings {
  readonly alignment: Alignment;
  readonly verticalAlignment: VerticalAlignment;
  readonly paddingLeft: number;
  readonly paddingRight: number;
  readonly truncate: number;
  readonly wrapWord?: boolean;
  readonly width?: number;
}

const DEFAULTS: CellSettings = {
  alignment: 'left',
  verticalAlignment: 'top',
  paddingLeft: 1,
  paddingRight: 1,
  truncate: Infinity,
};

/** Lays settings over others. As in `table`, an alignment given as `undefined` centres the text. */
export function override(under: CellSettings, over: ColumnUserConfig = {}): CellSettings {
  const { alignment, verticalAlignment, wrapWord } = { ...under, ...over };
  return {
    alignment: alignment ?? 'center',
    verticalAlignment: verticalAlignment ?? 'middle',
    paddingLeft: over.paddingLeft ?? under.paddingLeft,
    paddingRight: over.paddingRight ?? under.paddingRight,
    truncate: over.truncate ?? under.truncate,
    wrapWord,
    width: over.width ?? under.width,
  };
}

export function columnSettings(config: BaseUserConfig, count: number): CellSettings[] {
  const common = override(DEFAULTS, config.columnDefault);
  return Array.from({ length: count }, (_, at) => override(common, config.columns?.[at]));
}

/** A header has its own defaults, and takes the rest from the first column. */
export function headerSettings(first: CellSettings, header: HeaderUserConfig): CellSettings {
  const defaults = { paddingLeft: 1, paddingRight: 1, wrapWord: false };
  return override(override(first, defaults), { ...header, alignment: header.alignment });
}
