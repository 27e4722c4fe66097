import { type Word, wordsOf } from './words.js';

const RULE = /^ *[-=─━═]{2,}(?: +[-=─━═]+)* *$/;
/** Runs of one sign, with another between the columns: `+++-=====-====`. */
const JOINED_RULE = /^[+=]+(?:-=+)+ *$/;

export const isRule = (line = ''): boolean => RULE.test(line) || JOINED_RULE.test(line);

/** The pieces of a rule. */
export const piecesOf = (rule: string): Word[] =>
  wordsOf(JOINED_RULE.test(rule) ? rule.replaceAll('-', ' ') : rule);
