import type { Verdict } from '../../core/engine/result.ts';
import type { IconName } from '../ui/icons.ts';

/** Each verdict has a shape as well as a colour. */
export const VERDICT_ICONS: Readonly<Record<Verdict, IconName>> = {
  met: 'check',
  missed: 'close',
  'cannot-be-shown': 'warning',
};
