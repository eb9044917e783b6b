import { readSoundings } from '../../formats/soundings/read.ts';

export const bytesOf = (content) => (typeof content === 'string' ? Buffer.from(content) : content);

/** Every entry of a file given as text or bytes. */
export const entriesOf = (content, options?) => Array.fromAsync(readSoundings([bytesOf(content)], options));

/** The only entry of a file. */
export async function entryOf(content, options?) {
  const entries = await entriesOf(content, options);
  if (entries.length !== 1) throw new Error(`Expected one entry, found ${entries.length}.`);
  return entries[0];
}
