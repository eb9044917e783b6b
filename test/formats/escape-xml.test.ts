import { expect, test } from 'vitest';
import { escapeXml } from '../../formats/text.ts';

test('escapes markup, drops what XML forbids and keeps the rest', () => {
  expect(escapeXml(`<a b="c">'&\u0000\uD800\uFFFF\tσ🛰`)).toBe('&lt;a b=&quot;c&quot;&gt;&apos;&amp;\tσ🛰');
});
