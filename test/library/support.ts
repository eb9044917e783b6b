import { followedItem } from '../../core/library/item.ts';
import { LIBRARY_PRESETS } from '../../core/library/presets.ts';
import { replaceAt } from '../../core/scenario/sections.ts';
import { placesWith } from '../support/places.ts';

/** A preset as the library would hold it, with its name's start as its id. */
export function preset(kind, start) {
  const item = LIBRARY_PRESETS.find((each) => each.kind === kind && each.document.name.startsWith(start));
  return { ...followedItem(item, placesWith()), id: start, revision: 1 };
}

export function revised(saved, location, value) {
  return { ...saved, revision: saved.revision + 1, document: replaceAt(saved.document, location, value) };
}

export const bytesOf = (data) =>
  new TextEncoder().encode(typeof data === 'string' ? data : JSON.stringify(data));
