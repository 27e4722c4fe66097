import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { gfm } from 'micromark-extension-gfm';

export const parse = (markdown) =>
  fromMarkdown(markdown, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] }).children;

/** The text of some nodes. Markup other than a link or a line break shows as its type. */
function textOf({ children }) {
  const piece = (node) => {
    if (node.type === 'text') return node.value;
    const isWhole = children.every((each) => each === node || each.value?.trim() === '');
    if (node.type === 'strong' && isWhole) return `«${textOf(node)}»`;
    if (node.type === 'link') return textOf(node);
    return node.value === '<br>' ? '\n' : `{${node.type}}`;
  };
  return children.map(piece).join('');
}

/** A table, with the emphasised paragraphs above and below it, as a GFM parser finds them. */
export function read(markdown) {
  const blocks = parse(markdown);
  const table = blocks.find(({ type }) => type === 'table');
  const note = (type) => {
    const paragraph = blocks.find(
      ({ children }) => children?.length === 1 && children[0].type === type,
    );
    return paragraph && textOf(paragraph.children[0]);
  };
  const rows = (table?.children ?? []).map((row) =>
    row.children.map((cell, at) => ({
      text: textOf(cell),
      align: table.align[at] ?? undefined,
      depth: textOf(cell).search(/[├└]/),
      link: cell.children[0]?.url,
    })),
  );
  return { title: note('strong'), rows, caption: note('emphasis') };
}
