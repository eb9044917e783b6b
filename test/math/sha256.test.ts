import { createHash } from 'node:crypto';
import { expect, it } from 'vitest';
import { sha256Hex } from '../../core/math/sha256.ts';

it("agrees with Node's SHA-256 at every length across several blocks", () => {
  for (const length of [...Array(200).keys(), 70_000]) {
    const message = Uint8Array.from({ length }, (_, index) => index * 37 + length);
    expect(sha256Hex(message)).toBe(createHash('sha256').update(message).digest('hex'));
  }
});
