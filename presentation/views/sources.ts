// Where the stations' values came from, and how far the verdict rests on estimates.
import type { Estimates, NominalResult } from '../../core/engine/result.ts';
import { formatNumber } from '../../core/notation/display.ts';
import { withUnit } from '../../core/scenario/parameter.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import type { Field, Section } from '../../core/scenario/sections.ts';
import {
  isGroundSite,
  SITE_INPUTS,
  siteValuesOf,
  type SiteValueKey,
  type SiteValue,
  type SourcedValue,
} from '../../core/scenario/site-values.ts';
import {
  NONE,
  numberCell,
  numberColumn,
  targetCell,
  verdictCell,
  periodColumns,
  periodCells,
} from './cells.ts';
import type { TableView } from './table-view.ts';

export const SOURCE_LABELS = { entered: 'Entered', mapped: 'Mapped', estimated: 'Estimated' } as const;

export const RAIN_CHECK_NOTE =
  'The check moves every estimated rain rate at once to the end of its likely range that tells against the verdict. The other values stay as they are.';

/** A rain zone gives the rain rate. */
export function siteValueKeyOf({ key }: Field): SiteValueKey | undefined {
  return key === 'rainZone' ? 'rainRateMmH' : SITE_INPUTS.find((input) => input.key === key)?.key;
}

const RANGE_DIGITS = 4;

function rangeText({ likelyRange }: SourcedValue): string | undefined {
  if (likelyRange === null || likelyRange[0] === likelyRange[1]) return undefined;
  return likelyRange.map((end) => formatNumber(end, RANGE_DIGITS)).join(' to ');
}

/** "Estimated from the height of Nairobi; likely 1611 to 1711 m". */
export function describeSource(value: SiteValue): string {
  const [range, label] = [rangeText(value), SOURCE_LABELS[value.source]];
  const likely = range === undefined ? '' : `; likely ${withUnit(range, value.parameter.unit)}`;
  return value.basis === null ? label : `${label} from ${value.basis}${likely}`;
}

/** The site value that an input of a scenario gives, if it gives one. */
export function siteValueAt({ nodes }: Scenario, { ownerId }: Section, field: Field): SiteValue | undefined {
  const key = siteValueKeyOf(field);
  const node = key && nodes.find(({ id }) => id === ownerId);
  return node && isGroundSite(node) ? siteValuesOf(node).find((each) => each.key === key) : undefined;
}

/** Null where no planned hop has a ground station. */
export function sourcesTable({ sites }: NominalResult): TableView | null {
  if (sites.length === 0) return null;
  return {
    title: 'Sources of the site values',
    columns: [
      { label: 'Input' },
      numberColumn('Value'),
      numberColumn('Likely range'),
      { label: 'Unit' },
      { label: 'Source' },
      { label: 'From' },
    ],
    rows: sites.flatMap((site) => [
      { cells: [site.name], emphasis: 'heading' as const },
      ...SITE_INPUTS.map(({ key, parameter: { label, unit } }) => {
        const sourced = site[key];
        const { value, source, basis } = sourced;
        return {
          cells: [
            label,
            numberCell(value),
            rangeText(sourced) ?? NONE,
            unit,
            SOURCE_LABELS[source],
            basis ?? NONE,
          ],
        };
      }),
    ]),
  };
}

export function rainCheckTable(result: NominalResult): TableView | null {
  const { estimates, targetOutage, verdict } = result;
  const check = estimates?.rainCheck;
  if (!check) return null;
  const checked = check.rain === 'heavier' ? 'Heaviest likely' : 'Lightest likely';
  return {
    title: 'The verdict against the estimate’s likely error',
    columns: [{ label: 'Rain' }, ...periodColumns(result.targetPeriod), { label: 'Verdict' }],
    rows: [
      { cells: ['As estimated', ...periodCells(result, result), verdictCell(verdict)] },
      { cells: [checked, ...periodCells(check, result), verdictCell(check.verdict)] },
      {
        cells: ['Target', ...periodCells(targetOutage, result).with(1, targetCell(targetOutage)), ''],
        emphasis: 'muted',
      },
    ],
  };
}

/** What the check found, in a word or two. Undefined where there was none. */
export function checkOutcome({ rainCheck }: Estimates): 'holds' | 'in doubt' | undefined {
  if (rainCheck === null) return undefined;
  return rainCheck.survives ? 'holds' : 'in doubt';
}
