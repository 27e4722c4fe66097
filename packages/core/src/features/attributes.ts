import type { Feature } from './catalogue.js';

/** Is asked about each feature that a table uses, and says whether the renderer supports it. */
export type FeatureCheck = (feature: Feature) => boolean;

type Scope = 'Table' | 'Column' | 'Row' | 'Cell';

const appearanceFeatures: Readonly<Record<string, string>> = {
  align: 'canHalign',
  valign: 'canValign',
  padding: 'canHpad',
  vpadding: 'canVpad',
};

export function featureOf(scope: Scope, name: string, value: unknown): Feature | undefined {
  const everywhere = scope === 'Table';
  const appearance = appearanceFeatures[name];
  if (appearance) return (everywhere ? appearance : `${appearance}Individual${scope}`) as Feature;
  switch (name) {
    case 'style':
    case 'rowStyle':
      return 'canColor';
    case 'subtable':
      return 'canNest';
    case 'link':
      return 'canLink';
    case 'colSpan':
      return value === 1 ? undefined : 'canColspan';
    case 'rowSpan':
      return value === 1 ? undefined : 'canRowspan';
    case 'merge':
      return value ? 'canRowspan' : undefined;
    case 'height':
      return everywhere ? 'canSetCellHeight' : 'canSetCellHeightOfIndividualRow';
    case 'width':
    case 'minWidth':
      return everywhere ? 'canSetCellWidth' : 'canSetCellWidthOfIndividualColumn';
    case 'maxWidth':
      return 'canWrap';
    case 'overflow':
      return value === 'truncate' ? 'canTruncate' : undefined;
    case 'truncateAt':
      return 'canTruncateAnywhere';
    case 'noWrap':
      return value ? 'canKeepOnOneLine' : undefined;
    default:
      return undefined;
  }
}

/** A copy of the attributes, without those that need a feature that is not supported. */
export function supportedAttributes<Attributes extends object>(
  attributes: Attributes,
  scope: Scope,
  supports: FeatureCheck,
): Attributes {
  const supported: Record<string, unknown> = {};
  for (const name of Object.keys(attributes)) {
    let value: unknown = attributes[name as keyof Attributes];
    if (value === undefined) continue;
    if (name === 'align' && value === 'decimal' && !supports('canAlignDecimal')) value = 'right';
    const feature = featureOf(scope, name, value);
    if (!feature || supports(feature)) supported[name] = value;
  }
  return supported as Attributes;
}
