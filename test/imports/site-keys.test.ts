import { expect, it } from 'vitest';
import { previewSites } from '../../formats/sites/read-sites.ts';
import { keyedSites } from '../../formats/imports/site-plan.ts';

const LIST = 'name,lat,lon,height\nQuay,10,20,5\n\nQuay,10,20,5\nHill,11,21,300';
const keysOfFile = (corrections?) => keyedSites(previewSites(LIST, corrections)).map(({ key }) => key);
const keysOfPasted = (text) => keyedSites(previewSites(text), text).map(({ key }) => key);

it('tells equal rows apart, and knows each however the list is read', () => {
  const keys = keysOfFile();
  expect(new Set(keys).size).toBe(3);
  expect(keysOfFile({ roles: ['name', 'longitude', 'latitude', 'height'], heightUnit: 'ft' })).toEqual(keys);
  expect(keysOfFile({ skippedRows: [2] })).toEqual(keys.slice(1));
});

it('follows pasted rows when one is added above them', () => {
  const keys = keysOfPasted(LIST);
  expect(new Set(keys).size).toBe(3);
  expect(keysOfPasted(LIST.replace('\n', '\nTown,12,22,40\n')).slice(1)).toEqual(keys);
});
