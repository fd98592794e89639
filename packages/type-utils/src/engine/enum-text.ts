import type { ProgramFile } from './driver';
import { remembered } from './remembered';

/** `enum Name {`, or the start of that, up to a comment or a character that is not ASCII. */
const ENUM_HEAD = /\benum\b\s*[\w$]*\s*(?:\{|\/[*/]|[\\\u0080-\uffff])/;

/** Whether a file may declare an enum, by its text. It may suspect too much, but never too little. */
export const mayDeclareEnum = remembered(
  ({ text }: ProgramFile): boolean => text === undefined || ENUM_HEAD.test(text),
);
