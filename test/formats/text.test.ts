import { gzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { decodeText } from '../../formats/text.ts';
import { ENCODINGS, utf8 } from './encodings.ts';

describe('decodeText', () => {
  it.each(Object.entries(ENCODINGS))('reads %s', (_, encode) => {
    expect(decodeText(encode('Zürich;47°15\r\n'))).toBe('Zürich;47°15\r\n');
  });

  it('reads the characters in which Windows-1252 differs from Latin-1', () => {
    expect(decodeText(Uint8Array.of(0x80, 0x92, 0x94, 0x96, 0x8a))).toBe('€’”–Š');
  });

  it('reads another code page when told to', () => {
    expect(decodeText(Uint8Array.of(0xce, 0xec, 0xf1, 0xea), 'windows-1251')).toBe('Омск');
  });

  it('drops the end-of-file mark of DOS', () => {
    expect(decodeText(utf8('a,b\r\n\x1a'))).toBe('a,b\r\n');
  });

  it.each([
    ['a compressed file', gzipSync(utf8('name,lat,lon'), { mtime: 0 }), /not a text file/],
    ['a PDF', utf8('%PDF-1.7\n'), /not a text file/],
    ['a stray NUL', utf8('name,lat,lon\nA,1,2\0'), /^line 2: A NUL/],
    ['zeros', new Uint8Array(100), /not a text file/],
    ['UTF-16 cut in half a character', Uint8Array.of(0xff, 0xfe, 0x41, 0, 0x42), /cut short/],
  ])('refuses %s', (_, bytes, message) => {
    expect(() => decodeText(bytes)).toThrow(message);
  });
});
