export type TextRows = readonly (readonly string[])[];

/** What sets a row apart from its neighbours. */
export interface RowMarks {
  readonly ruleAfter?: boolean;
  readonly role?: string;
}

/** The header, the footer, or a run of body rows. */
export interface PlainSection {
  readonly kind: 'header' | 'body' | 'footer';
  /** A row may be shorter than the table is wide. */
  readonly texts: TextRows;
  /** The values behind the texts. */
  readonly values: readonly (readonly unknown[])[];
  readonly details?: ReadonlyMap<number, RowMarks>;
}

/** Rows of texts in aligned columns. A `TableModel` is one too, with much else besides. */
export interface PlainTable {
  readonly title?: string;
  readonly caption?: string;
  readonly columns: readonly { readonly align?: string; readonly key?: string | number }[];
  readonly header: PlainSection;
  readonly body: PlainSection;
  readonly footer: PlainSection;
}

/** Whether two rows of one section ask for a rule between them. */
export const wantsRule = (above: RowMarks | undefined, below: RowMarks | undefined): boolean =>
  above?.ruleAfter ?? Boolean(above?.role || below?.role);
