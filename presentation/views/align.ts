/** The items of several lists that share a key. */
export interface Aligned<Item> {
  /** From the first list that has one. */
  readonly first: Item;
  /** One for each list; undefined where it has none. */
  readonly items: readonly (Item | undefined)[];
}

/** Sets lists side by side. An item that earlier lists lack goes straight after the one before it in its own list. */
export function alignLists<Item>(
  lists: readonly (readonly Item[])[],
  keyOf: (item: Item, index: number, list: readonly Item[]) => string,
): Aligned<Item>[] {
  const rows: { key: string; first: Item; items: (Item | undefined)[] }[] = [];
  lists.forEach((list, column) => {
    let place = -1;
    list.forEach((item, index) => {
      const key = keyOf(item, index, list);
      const found = rows.findIndex((row) => row.key === key);
      place = found >= 0 ? found : place + 1;
      if (found < 0) rows.splice(place, 0, { key, first: item, items: lists.map(() => undefined) });
      rows[place]!.items[column] = item;
    });
  });
  return rows;
}
