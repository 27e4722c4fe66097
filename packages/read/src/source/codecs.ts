/** Jest's jsdom environment hides these classes, though Node has them. */
const fromNode = () => process.getBuiltinModule('node:util');

export const textDecoder = (label: string, options?: { fatal?: boolean; ignoreBOM?: boolean }) =>
  new (globalThis.TextDecoder ?? fromNode().TextDecoder)(label, options);

export const toUtf8 = (text: string): Uint8Array =>
  new (globalThis.TextEncoder ?? fromNode().TextEncoder)().encode(text);
