import type { ListedSite, SitePreview } from '../sites/site-list.ts';

export interface KeyedSite extends ListedSite {
  /** The same however the list's columns are read, and different for two equal rows. */
  readonly key: string;
}

/** Tells equal texts apart by counting them. */
function numbered(texts: readonly string[]): string[] {
  const counts = new Map<string, number>();
  return texts.map((text) => {
    const count = (counts.get(text) ?? 0) + 1;
    counts.set(text, count);
    return `${count} ${text}`;
  });
}

/** A file's sites are known by their rows. Pasted cells can be edited, which moves rows, so theirs go by the text. */
export function keyedSites({ sites, siteRows, sheet }: SitePreview, pasted?: string): KeyedSite[] {
  const lines = numbered(pasted?.split(/\r\n?|\n/) ?? []);
  const keys = numbered(siteRows.map((row) => lines[row - 1] ?? `${row} ${sheet}`));
  return sites.map((site, index) => ({ ...site, key: keys[index]! }));
}
