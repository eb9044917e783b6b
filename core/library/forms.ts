import { countOf } from '../notation/display.ts';
import type { TableRow, TableView } from '../../presentation/views/table-view.ts';
import { OPTICAL_TERMINAL } from '../scenario/catalogue/optical.ts';
import { RADIO_TERMINAL } from '../scenario/catalogue/radio.ts';
import { GROUND_POSITION, PLATFORM_POSITION } from '../scenario/catalogue/sites.ts';
import { AIR_STATE, GROUND_CLIMATE, MEASURED_AIR } from '../scenario/catalogue/weather.ts';
import type { Group } from '../scenario/parameter.ts';
import type { UpperAir } from '../scenario/scenario.ts';
import { fieldsInEffect, type Field, type Location } from '../scenario/sections.ts';
import { inputCell, numberColumn, unitOf } from '../../presentation/views/cells.ts';
import type { Item, Platform, Station } from './item.ts';

/** One group of inputs in a library item. */
export interface Form {
  readonly title: string;
  readonly location: Location;
  /** As in the problems that `parseItem` finds; empty for the item's own inputs. */
  readonly path: string;
  readonly fields: readonly Field[];
}

export const PART_FORMS = {
  radio: { title: 'Radio terminal', group: RADIO_TERMINAL },
  optical: { title: 'Optical terminal', group: OPTICAL_TERMINAL },
  climate: { title: 'Climate', group: GROUND_CLIMATE },
};

/** A node of a scenario may lack the parts that its hops do not use. */
function siteForms(site: Partial<Station | Platform>, onGround: boolean): Form[] {
  const position = { title: 'Position', group: onGround ? GROUND_POSITION : PLATFORM_POSITION };
  return Object.entries<{ title: string; group: Group }>({ position, ...PART_FORMS }).flatMap(
    ([key, { title, group }]) => {
      const part = (site as Partial<Record<string, object>>)[key];
      return part
        ? [{ title, location: [key], path: key, fields: fieldsInEffect(group, part, onGround) }]
        : [];
    },
  );
}

function airForms(air: UpperAir): Form[] {
  if (air.source === 'soundings') {
    const title = countOf(air.soundingIds.length, 'sounding');
    return [{ title, location: [], path: '', fields: fieldsInEffect(MEASURED_AIR, air) }];
  }
  return air.states.map((state, index) => ({
    title: state.name,
    location: ['states', index],
    path: state.id,
    fields: fieldsInEffect(AIR_STATE, state),
  }));
}

export function formsOf({ kind, document }: Item): Form[] {
  if (kind === 'station' || kind === 'platform') return siteForms(document, kind === 'station');
  if (kind === 'upper-air') return airForms(document);
  if (kind === 'pair') {
    return document.platforms.flatMap((platform, index) =>
      siteForms(platform, false).map((form) => ({
        ...form,
        title: `${platform.name}: ${form.title}`,
        location: ['platforms', index, ...form.location],
        path: `platforms[${index}].${form.path}`,
      })),
    );
  }
  const { title, group } = PART_FORMS[kind];
  return [{ title, location: [], path: '', fields: fieldsInEffect(group, document) }];
}

/** Every input of an item that is in effect. */
export function itemTable(item: Item): TableView {
  const rows = formsOf(item).flatMap(({ title, fields }): TableRow[] => [
    { cells: [title], emphasis: 'heading' },
    ...fields.map((field) => ({ cells: [field.parameter.label, inputCell(field), unitOf(field)] })),
  ]);
  return {
    title: item.document.name,
    columns: [{ label: 'Input' }, numberColumn('Value'), { label: 'Unit' }],
    rows,
  };
}
