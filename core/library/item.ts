import { countOf } from '../notation/display.ts';
import type { Places } from '../places/look-up.ts';
import { MODEM_TABLE } from '../scenario/catalogue/modem.ts';
import { followed } from '../scenario/look-ups.ts';
import type {
  GroundClimate,
  GroundPosition,
  ModemTable,
  NodeReliability,
  OpticalTerminal,
  PlatformPosition,
  RadioTerminal,
  UpperAir,
} from '../scenario/scenario.ts';
import { airForms, fieldsInEffect, PART_FORMS, siteForms, type Form } from '../scenario/sections.ts';

export interface Station extends NodeReliability {
  readonly name: string;
  readonly position: GroundPosition;
  readonly radio: RadioTerminal;
  readonly climate: GroundClimate;
}

export interface Platform extends NodeReliability {
  readonly name: string;
  readonly position: PlatformPosition;
  readonly radio: RadioTerminal;
  readonly optical: OpticalTerminal;
}

export interface HapPair {
  readonly name: string;
  readonly platforms: readonly [Platform, Platform];
}

/** Workspaces and library files hold these keys and shapes, so every later version must read them. */
export interface Documents {
  station: Station;
  pair: HapPair;
  platform: Platform;
  radio: RadioTerminal;
  optical: OpticalTerminal;
  climate: GroundClimate;
  'upper-air': UpperAir;
  modem: ModemTable;
}

export type Kind = keyof Documents;

export type Item<K extends Kind = Kind> = {
  [Each in K]: { readonly kind: Each; readonly document: Documents[Each] };
}[K];

/** An item as the library holds it. */
export type SavedItem<K extends Kind = Kind> = Item<K> & { readonly id: string; readonly revision: number };

export const KIND_NAMES = {
  station: { one: 'ground station', title: 'Ground stations' },
  pair: { one: 'HAP pair', title: 'HAP pairs' },
  platform: { one: 'platform', title: 'Single platforms' },
  radio: { one: 'radio terminal', title: 'Radio terminals' },
  optical: { one: 'optical terminal', title: 'Optical terminals' },
  climate: { one: 'ground climate', title: 'Ground climates' },
  'upper-air': { one: 'upper-air profile', title: 'Upper air' },
  modem: { one: 'modem table', title: 'Modems' },
} as const satisfies Record<Kind, object>;

export const KINDS = Object.keys(KIND_NAMES) as [Kind, ...Kind[]];

export function soundingIdsOfItem(item: Item): readonly string[] {
  return item.kind === 'upper-air' && item.document.source === 'soundings' ? item.document.soundingIds : [];
}

export function formsOf({ kind, document }: Item): Form[] {
  if (kind === 'station' || kind === 'platform') return siteForms(document, kind === 'station');
  if (kind === 'upper-air') {
    const counted = document.source === 'soundings' && {
      title: countOf(document.soundingIds.length, 'sounding'),
    };
    return airForms(document).map((form) => ({ ...form, ...counted }));
  }
  if (kind === 'pair') {
    return document.platforms.flatMap((platform, index) =>
      siteForms(platform, false).map((form) => ({
        ...form,
        title: `${platform.name}: ${form.title}`,
        location: ['platforms', index, ...form.location],
        path: `platforms[${index}]${form.path && `.${form.path}`}`,
      })),
    );
  }
  const { title, group } = kind === 'modem' ? { title: 'Carrier', group: MODEM_TABLE } : PART_FORMS[kind];
  return [{ title, location: [], path: '', fields: fieldsInEffect(group, document) }];
}

/** A station with its values looked up for where it is now. Any other item is left as it is. */
export function followedItem(item: Item, places: Places): Item {
  return item.kind === 'station' ? { ...item, document: followed(item.document, places) } : item;
}
