import { expect, it } from 'vitest';
import { BoundedCache } from '../../core/math/bounded-cache.ts';

it('computes a value once, and forgets the least recently used', () => {
  const cache = new BoundedCache(2);
  const computed = [];
  const values = [...'abacab'].map((key) => cache.get(key, () => computed.push(key)));
  expect(computed).toEqual([...'abcb']);
  expect(values).toEqual([1, 2, 1, 3, 1, 4]);
});

it('makes room by weight, and keeps a value that is heavier than all its room', () => {
  const cache = new BoundedCache(10);
  const computed = [];
  const weights = { a: 4, b: 4, c: 4, huge: 50 };
  for (const key of ['a', 'b', 'c', 'b', 'a', 'huge', 'huge', 'a'])
    cache.get(key, () => computed.push(key), weights[key]);
  expect(computed).toEqual(['a', 'b', 'c', 'a', 'huge', 'a']);
});
