/**
 * The first click of a double click may take its button away, and another then slides under the pointer.
 * The second click is dropped unless it lands on the same button. Returns the way to stop.
 */
export function guardDoubleClicks(): () => void {
  let firstButton: Element | null = null;

  function guard(event: MouseEvent): void {
    const button = event.target instanceof Element ? event.target.closest('button') : null;
    if (event.detail === 1 && event.type === 'mousedown') firstButton = button;
    if (event.detail < 2 || !firstButton || button === firstButton) return;
    event.preventDefault();
    event.stopPropagation();
  }

  const listening = new AbortController();
  for (const type of ['mousedown', 'click', 'dblclick'] as const)
    addEventListener(type, guard, { capture: true, signal: listening.signal });
  return () => listening.abort();
}
