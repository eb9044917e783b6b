import { expect, it } from 'vitest';
import { BoundedCache } from '../../core/math/memo.ts';

it('computes a value once, and forgets the least recently used', () => {
  const cache = new BoundedCache(2);
  const computed = [];
  const values = [...'abacab'].map((key) => cache.get(key, () => computed.push(key)));
  expect(computed).toEqual([...'abcb']);
  expect(values).toEqual([1, 2, 1, 3, 1, 4]);
});
