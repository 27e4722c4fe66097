/** Every feature that a renderer can declare, with what it means. */
export const featureSummaries = {
  canAlignCellContainingColorCode: 'Stays aligned when text holds ANSI colours',
  canAlignCellContainingNewline: 'Keeps a cell whole when its text has line breaks',
  canAlignCellContainingWideCharacter: 'Stays aligned with CJK, emoji and combining marks',
  canAlignDecimal: 'Lines numbers up on the decimal point',
  canColor: 'Colours and styles cells',
  canColorTheme: 'Takes its colours from a named theme',
  canColspan: 'Lets a cell span columns',
  canCustomizeBorder: 'Offers a choice of borders',
  canEscape: 'Keeps text from acting as controls, markup or formulas',
  canFit: 'Fits the table to a maximum width',
  canFooter: 'Sets footer rows apart from the body',
  canGroup: 'Sets groups of rows apart, each under a heading',
  canHalign: 'Aligns the whole table left or right',
  canHalignIndividualCell: 'Aligns one cell horizontally',
  canHalignIndividualColumn: 'Aligns one column horizontally',
  canHalignIndividualRow: 'Aligns one row horizontally',
  canHpad: 'Sets the space beside all cells',
  canHpadIndividualCell: 'Sets the space beside one cell',
  canHpadIndividualColumn: 'Sets the space beside one column',
  canHpadIndividualRow: 'Sets the space beside the cells of one row',
  canKeepOnOneLine: 'Keeps a column from wrapping while it fits the others',
  canLink: 'Turns a cell into a link',
  canNest: 'Draws a table within a cell',
  canNestGroups: 'Sets groups within groups apart by their depth',
  canRowspan: 'Lets a cell span rows',
  canSetCellHeight: 'Sets the height of all rows',
  canSetCellHeightOfIndividualRow: 'Sets the height of one row',
  canSetCellWidth: 'Sets the width of all columns',
  canSetCellWidthOfIndividualColumn: 'Sets the width of one column',
  canStream: 'Writes rows as they arrive, in flat memory',
  canTitle: 'Lays out a title as part of the table',
  canTree: 'Lays rows out as a tree, even where they wrap',
  canTruncate: 'Cuts long text when asked, and shows the cut',
  canTruncateAnywhere: 'Cuts long text at its start or in its middle',
  canUseBoxCharacter: 'Draws with box-drawing characters',
  canValign: 'Aligns the whole table to top, middle or bottom',
  canValignIndividualCell: 'Aligns one cell vertically',
  canValignIndividualColumn: 'Aligns one column vertically',
  canValignIndividualRow: 'Aligns one row vertically',
  canVpad: 'Sets the space above and below all cells',
  canVpadIndividualCell: 'Sets the space above and below one cell',
  canVpadIndividualColumn: 'Sets the space above and below the cells of one column',
  canVpadIndividualRow: 'Sets the space above and below one row',
  canWrap: 'Wraps text at a maximum column width',
  canWriteDataOnly: 'Writes the data alone, for programs to read',
  speed: 'How fast it is beside its peers: slow, medium or fast',
} as const;

/** A yes-or-no feature. */
export type Feature = Exclude<keyof typeof featureSummaries, 'speed'>;

export type Speed = 'slow' | 'medium' | 'fast';

export interface Claim<Value = boolean> {
  readonly value: Value;
  readonly note?: string;
  /** Options that show the feature, for one that an option switches on. Conformance uses them. */
  readonly options?: Readonly<Record<string, unknown>>;
}

/** What a renderer says it can do. A feature left out is a no. */
export type FeatureDeclaration = { readonly [Name in Feature]?: Claim } & {
  readonly speed?: Claim<Speed>;
};

/** A declaration as a plugin writes it, where a bare value may stand for `{ value }`. */
export type FeatureClaims = { readonly [Name in Feature]?: boolean | Claim } & {
  readonly speed?: Speed | Claim<Speed>;
};
