/** The step of each arrow key, rightwards and downwards. */
export const ARROWS: Partial<Record<string, readonly [right: number, down: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** An attachment for the current row of a list. */
export const reveal = (row: HTMLElement): void => row.scrollIntoView({ block: 'nearest' });

/** Moves the focus along a row or column of items by arrow keys, Home and End. Returns the item reached. */
export function moveFocus(
  event: KeyboardEvent,
  items: readonly HTMLElement[],
  direction: 'row' | 'column',
): HTMLElement | undefined {
  const [back, forward] = direction === 'row' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
  const current = items.findIndex((item) => item === document.activeElement);
  const index = { [back]: current - 1, [forward]: current + 1, Home: 0, End: -1 }[event.key];
  if (index === undefined) return undefined;
  event.preventDefault();
  const item = items.at(index % items.length);
  item?.focus();
  return item;
}
