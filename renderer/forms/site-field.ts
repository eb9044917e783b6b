// A field that holds a site value, in a scenario's station or in the library.
import { GROUND_POSITION } from '../../core/scenario/catalogue/sites.ts';
import { awaitingLookUp } from '../../core/scenario/look-ups.ts';
import { defaultsOf } from '../../core/scenario/parameter.ts';
import type { GroundClimate } from '../../core/scenario/scenario.ts';
import { replaceAt, type Field, type Location } from '../../core/scenario/sections.ts';
import {
  isDue,
  isGroundSite,
  noteIn,
  siteValuesOf,
  withEnteredValue,
  type GroundSite,
  type SiteValue,
  type SiteValueKey,
} from '../../core/scenario/site-values.ts';
import { describeSource, siteValueKeyOf } from '../../presentation/views/sources.ts';
import type { AnyEditor } from '../state/look-ups.ts';
import type { MenuItem } from '../ui/menu.ts';

export interface SiteField {
  readonly value: SiteValue;
  /** Its source, and what becomes of it when the station moves. */
  readonly description: string;
  readonly isDue: boolean;
  readonly actions: readonly MenuItem[];
}

const thingAt = (root: object, location: Location): object =>
  location.reduce<object>((inner, step) => Reflect.get(inner, step) as object, root);

/** `part` leads to the position or climate that has the field. A climate of the library is the whole document. */
export function siteFieldOf(editor: AnyEditor, part: Location, field: Field): SiteField | undefined {
  const key = siteValueKeyOf(field);
  const station = part.slice(0, -1);
  const holder = key ? thingAt(editor.document, station) : undefined;
  const hasPlace = holder !== undefined && isGroundSite(holder);
  if (!holder || (!hasPlace && part.length > 0)) return undefined;
  const site: GroundSite = hasPlace
    ? holder
    : { position: defaultsOf(GROUND_POSITION), climate: holder as GroundClimate };
  const values = siteValuesOf(site);
  const value = values.find((each) => each.key === key);
  if (!value) return undefined;

  const isWaiting = hasPlace && isDue(site, value);
  const follows = hasPlace && value.follows;
  const notFollowing = values.filter((each) => !each.follows).map((each) => each.key);
  function lookUp(keys: readonly SiteValueKey[]): void {
    const now = thingAt(editor.document, station) as GroundSite;
    editor.edit(replaceAt(editor.document, station, awaitingLookUp(now, keys)));
  }
  const keep: MenuItem = {
    label: 'Keep this value as entered',
    icon: 'edit',
    disabled: isWaiting || field.key !== key || !noteIn(site[value.part], key),
    onselect: () => editor.edit(withEnteredValue(editor.document, part, value.key, value.value)),
  };
  const lookUps: MenuItem[] = [
    {
      label: 'Look it up from the position',
      icon: 'search',
      disabled: follows,
      onselect: () => lookUp([value.key]),
    },
    {
      label: 'Look up the height and the whole climate',
      icon: 'search',
      disabled: notFollowing.length === 0,
      onselect: () => lookUp(notFollowing),
    },
  ];
  const onMoving =
    follows || field.value === null ? 'It follows the station.' : 'It stays if the station moves.';
  return {
    value,
    description: isWaiting
      ? 'Being looked up.'
      : `${describeSource(value)}.${hasPlace ? ` ${onMoving}` : ''}`,
    isDue: isWaiting,
    actions: hasPlace ? [...lookUps, keep] : [keep],
  };
}
