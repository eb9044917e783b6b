export const utf8 = (text) => new TextEncoder().encode(text);
const utf16le = (text) => Buffer.from(text, 'utf16le');

export const ENCODINGS = {
  'UTF-8': utf8,
  'UTF-8 with a mark': (text) => utf8(`\uFEFF${text}`),
  'UTF-16 LE': utf16le,
  'UTF-16 LE with a mark': (text) => utf16le(`\uFEFF${text}`),
  'UTF-16 BE': (text) => utf16le(text).swap16(),
  'UTF-16 BE with a mark': (text) => utf16le(`\uFEFF${text}`).swap16(),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
};
