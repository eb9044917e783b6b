import type { Verdict } from '../../core/engine/outage-result.ts';

const RING = 'M14.25 8a6.25 6.25 0 1 1-12.5 0 6.25 6.25 0 0 1 12.5 0Z';
const SHEETS = 'M5.5 5.5h8.5v8.5H5.5ZM3 10.5H2V2h8.5v1';
const TRAY = 'M2.5 10.5v3h11v-3';

/** Stroked paths on a grid of 16 by 16. */
export const ICONS = {
  'ground-station':
    'M3.5 3a5.3 5.3 0 0 0 7.5 7.5ZM7.3 6.7 11 3M5.5 11.7 4.5 14.5M8 12l1 2.5M3 14.5h7.5M11 3h.01',
  platform:
    'M1.5 5.5c0-1.8 2.8-3 6-3s5.5 1.7 7 3c-1.5 1.3-3.8 3-7 3s-6-1.2-6-3ZM12.5 4l2-1.5v6l-2-1.5M5.5 8.5v2h3v-2M4 13.5h6',
  radio:
    'M8 7v7M8 6h.01M5.5 8.5a3.5 3.5 0 0 1 0-5M10.5 3.5a3.5 3.5 0 0 1 0 5M3.3 10.5a6.5 6.5 0 0 1 0-9M12.7 1.5a6.5 6.5 0 0 1 0 9',
  laser: 'M1.5 6h3.5v4H1.5ZM5 8h9.5M11.5 4.5v7M9.3 5.8l4.4 4.4M13.7 5.8l-4.4 4.4',
  weather:
    'M4.5 10.5a2.8 2.8 0 0 1-.3-5.6 3.8 3.8 0 0 1 7.3.4 2.6 2.6 0 0 1 0 5.2ZM5.5 12.7l-.6 1.6M8.3 12.7l-.6 1.6M11.1 12.7l-.6 1.6',
  paths: 'M1.5 8H4l2.5-4h3L12 8h2.5M4 8l2.5 4h3L12 8',
  plus: 'M8 3v10M3 8h10',
  minus: 'M3 8h10',
  close: 'm4 4 8 8M12 4l-8 8',
  trash: 'M2.5 4h11M6 4V2h4v2M4 4l.6 10h6.8L12 4M6.7 7v4M9.3 7v4',
  copy: SHEETS,
  duplicate: `${SHEETS}M9.75 8v3.5M8 9.75h3.5`,
  edit: 'm2.5 13.5.7-3.2 8-8 2.5 2.5-8 8ZM9.5 4 12 6.5',
  undo: 'M5.5 3 2.5 6l3 3M2.5 6h7.5a3.5 3.5 0 0 1 0 7H7',
  redo: 'm10.5 3 3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3',
  search: 'M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0ZM10.3 10.3 14 14',
  import: `${TRAY}M8 2v8M5 7l3 3 3-3`,
  export: `${TRAY}M8 10V2M5 5l3-3 3 3`,
  library: 'M2 2.5h3v11H2ZM5 4.5h3v9H5M9.5 4.3l2.4-.7 2.6 9.2-2.4.7Z',
  history: 'M2.2 9.5A6 6 0 1 0 2.8 5M2.3 2v3.3h3.3M8 5v3.3l2.2 1.4',
  warning: 'M8 2 1.5 13.5h13ZM8 6.5V9M8 11.3h.01',
  error: `${RING}M8 4.8v3.7M8 11h.01`,
  info: `${RING}M8 7.5v3.7M8 5h.01`,
  estimated: 'M2.5 6.3c3.5-4 7.5 3 11-1M2.5 10.8c3.5-4 7.5 3 11-1',
  mapped: `${RING}M1.75 8h12.5M8 1.75c-3.6 3.5-3.6 9 0 12.5 3.6-3.5 3.6-9 0-12.5`,
  check: 'm3 8.5 3.3 3.3L13 4.5',
  'chevron-down': 'm4 6 4 4 4-4',
  'chevron-left': 'm10 4-4 4 4 4',
  'chevron-right': 'm6 4 4 4-4 4',
  more: 'M3 7.6a.4.4 0 1 0 .01 0M8 7.6a.4.4 0 1 0 .01 0M13 7.6a.4.4 0 1 0 .01 0',
  sun: 'M10.7 8a2.7 2.7 0 1 1-5.4 0 2.7 2.7 0 0 1 5.4 0ZM8 1.5v1M8 13.5v1M1.5 8h1M13.5 8h1M3.4 3.4l.7.7M11.9 11.9l.7.7M3.4 12.6l.7-.7M11.9 4.1l.7-.7',
  moon: 'M13.7 9.5A6 6 0 1 1 6.5 2.3a5 5 0 0 0 7.2 7.2Z',
  pause: 'M5.5 3v10M10.5 3v10',
  play: 'M4.5 2.8v10.4L13 8Z',
  fit: 'M2 5.5V2h3.5M10.5 2H14v3.5M14 10.5V14h-3.5M5.5 14H2v-3.5',
  file: 'M3.5 1.8H9l3.5 3.5v8.9h-9ZM9 1.8v3.5h3.5',
  chart: 'M2 2v12h12M4.5 4.5C9 4.5 9 10 13.5 11',
  settings:
    'M2 4.5h6M11.5 4.5H14M2 11.5h2.5M8 11.5h6M9.75 2.75a1.75 1.75 0 1 0 .01 0M6.25 9.75a1.75 1.75 0 1 0 .01 0',
} as const;

export type IconName = keyof typeof ICONS;

/** Each verdict has a shape as well as a colour. */
export const VERDICT_ICONS: Readonly<Record<Verdict, IconName>> = {
  met: 'check',
  missed: 'close',
  'cannot-be-shown': 'warning',
};
