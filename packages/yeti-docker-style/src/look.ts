import type { PlainDesign } from '@tablewright/core/internal';

export const NONE = '<none>';

/** `containerId` as `CONTAINER ID`. */
export const toHeader = (key: string) => key.replace(/([a-z])(?=[A-Z])/g, '$1 ').toUpperCase();

export const design: PlainDesign = {
  border: { body: { left: '', divider: ' ', right: '' } },
  trim: 'padding',
};
