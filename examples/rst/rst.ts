import { defineBorder, defineRenderer, drawFrame, showControls } from '@tablewright/core';

const border = defineBorder({ top: '+-+-+', headerRule: '+=+=+', body: '| | |', bottom: '+-+-+' });

/** An escaped space is dropped by the parser, and keeps a line from beginning a list or a heading. */
const escapeText = (text: string) =>
  showControls(text)
    .replace(/[\\*`|_[]|:(?=:)/g, '\\$&')
    .replace(/^(?=[ -/:-@\]^{-~•]|\\+$|\w+[.)]( |$))(?!-\d)/gm, '\\ ');

export default defineRenderer({
  name: 'rst',
  extensions: ['.rst'],
  features: { canColspan: true, canRowspan: true, canEscape: true, canStream: true },
  open: (table) =>
    drawFrame(table, {
      border,
      text: { color: false },
      finalNewline: true,
      prepare: escapeText,
      // Every row has a rule above it.
      rulesBetween: (_above, _below, usual) => usual ?? border.top,
      // A table is a block of its own, between blank lines.
      placeNote: (text, kind) =>
        kind === 'title' ? [escapeText(text), ''] : ['', escapeText(text)],
    }),
});
