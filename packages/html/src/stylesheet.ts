const LIGHT =
  '--page: #fff; --ink: #1f2430; --faint: #5b6475; --head: #eef1f6; --stripe: #f7f8fb; --hover: #eaf1fd; --rule: #dde2ea; --edge: #aab3c2; --link: #0b5cc4;';
const DARK =
  '--page: #14171d; --ink: #e3e7ee; --faint: #9ba5b5; --head: #242a35; --stripe: #1a1e26; --hover: #222d40; --rule: #2e3542; --edge: #566073; --link: #82b6ff;';

const THEMES = {
  auto: `:root { color-scheme: light dark; ${LIGHT} }
@media screen and (prefers-color-scheme: dark) { :root { ${DARK} } }`,
  light: `:root { color-scheme: light; ${LIGHT} }`,
  dark: `:root { color-scheme: dark; ${DARK} }`,
};

// Collapsed borders scroll away from a sticky header, so its lines are shadows.
const BORDERS = {
  rows: `tbody td, tbody th { border-bottom: 1px solid var(--rule); }
thead { box-shadow: 0 1px var(--edge); }
tfoot { border-top: 2px solid var(--edge); }`,
  grid: `td, th { border: 1px solid var(--rule); }
thead { box-shadow: 0 1px var(--edge); }
tfoot { border-top: 2px solid var(--edge); }`,
  none: '',
};

const BASE = `body { margin: 0; background: var(--page); color: var(--ink); font: 15px/1.45 system-ui, sans-serif; }
main { box-sizing: border-box; width: fit-content; margin: 0 auto; padding: 2rem clamp(.5rem, 3vw, 2rem); }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
* + table { margin-top: 2.5rem; }
caption { position: sticky; inset-inline-start: .5rem; width: fit-content; max-width: 90vw; padding-bottom: .6rem; font-size: 1.25rem; font-weight: 600; text-align: start; }
td, th { padding: .4rem .8rem; text-align: start; vertical-align: top; }
th, tfoot td { font-weight: 600; }
thead { position: sticky; top: 0; z-index: 2; }
tr { background: var(--page); }
thead tr { background: var(--head); }
thead th { vertical-align: bottom; }
tbody tr:nth-child(even) { background: var(--stripe); }
tbody tr:hover { background: var(--hover); }
td a, th a { color: var(--link); }
[style^="color:"] > a, [style*=";color:"] > a { color: inherit; }
.long-text { min-width: min(36ch, 65vw); max-width: var(--prose-width, 80ch); overflow-wrap: break-word; }
[dir="rtl"] :is(td, th) { unicode-bidi: plaintext; text-align: right; --end: left; }
.caption { width: 0; min-width: min(max(100%, 20ch), 90vw); margin: .6rem 0 0; color: var(--faint); font-size: .9em; }
@media print { thead { position: static; } tr { break-inside: avoid; } }`;

const HIERARCHY = `tbody tr.heading { background: var(--head); }
.subtotal > * { font-weight: 600; }
tbody tr.heading[data-level] { background: var(--stripe); }
[data-level] > * { color: var(--faint); }
.tree { position: relative; }
.guides { display: flex; color: transparent; user-select: none; }
.guides > * { display: flex; flex: none; width: 1.5rem; }
.guides > ::before, .guides > ::after { position: absolute; top: 0; margin-inline-start: .4rem; border: solid var(--edge); border-width: 0; border-inline-start-width: 1px; }
.guides > .line::before { content: ""; bottom: -1px; }
.guides > .branch::after { content: ""; width: .8rem; height: 1.1rem; border-bottom-width: 1px; }
[dir="rtl"] :is(.heading, table:has(> * > * > .tree) > * > tr) > :first-child { text-align: right !important; }
.subtable > table { margin: 0; border: 1px solid var(--rule); font-size: .93em; }
.subtable :is(thead, caption) { position: static; }
.subtable caption { padding-bottom: .3rem; font-size: 1em; }
.subtable :is(td, th) { padding: .2rem .6rem; }`;

// A table of ten columns or more scrolls, so its short texts need not wrap. The first column stays
// in view, unless it is prose or a tree, which would hide the rest, or a row span leaves rows without it.
const WIDE = `@media screen {
main > table:has(> * > tr:first-child > :nth-child(10)) { width: max-content; --first-width: 25vw; --prose-width: min(50ch, 65vw); --first-edge: linear-gradient(var(--rule) 0 0); }
main > table:not(:has(> tbody > tr > :first-child:is([rowspan], .long-text, .tree, .subtable))) > * > tr > :first-child:not([colspan], thead:has([rowspan]) tr + tr > *) { position: sticky; inset-inline-start: 0; z-index: 1; background: inherit; background-image: var(--first-edge); background-size: 1px 100%; background-repeat: no-repeat; background-position: var(--end, right); }
main > table > * > tr > :first-child:not([colspan], [style*="white-space"], .long-text, .tree, .subtable) { max-width: var(--first-width); overflow-wrap: break-word; }
}`;

export type Theme = keyof typeof THEMES;
export type BorderName = keyof typeof BORDERS;

export function stylesheet(theme: Theme, border: BorderName): string {
  return [THEMES[theme], BASE, HIERARCHY, WIDE, BORDERS[border]].filter(Boolean).join('\n');
}
