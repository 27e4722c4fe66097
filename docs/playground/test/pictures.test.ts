import { expect, test } from 'vitest';
import { borderNames } from '../../../packages/grid/src/borders.js';
import { themeNames } from '../../../packages/grid/src/themes.js';
import { readmePicture } from '../src/readme-picture.js';
import { stylesPicture } from '../src/styles-picture.js';

test("the README's picture is current", async () => {
  await expect(readmePicture()).toMatchFileSnapshot('../../readme-table.svg');
});

test("the gallery's picture is current", async () => {
  await expect(stylesPicture(borderNames, themeNames)).toMatchFileSnapshot(
    '../../borders-and-themes.svg',
  );
});
