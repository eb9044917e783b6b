import { escapeControls } from '../formats/json.ts';
import { print } from './output.ts';

/** JSON has no infinity, and would write null, which here means "none". `Number` and Python's `float` read these back. */
function keepNonFinite(_key: string, value: unknown): unknown {
  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
}

/** What `--json` prints. */
export function printJson(value: unknown): void {
  print(escapeControls(JSON.stringify(value, keepNonFinite, 2)));
}
