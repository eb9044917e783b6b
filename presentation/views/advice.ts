import { countOf, formatNumber, formatProbability } from '../../core/notation/display.ts';
import { tableOf, type TableCell, type TableView } from './table-view.ts';
import type { Advice, Change, Remedy } from '../../core/study/advice.ts';
import type { Alteration } from '../../core/study/advice/proposal.ts';
import { outageFields } from '../../core/engine/result.ts';
import { HAPS_BANDS } from '../../core/scenario/catalogue/radio-hop.ts';
import { inputLabel, variableInputs } from '../../core/scenario/inputs.ts';
import { withUnit } from '../../core/scenario/parameter.ts';
import { hopName, type Scenario } from '../../core/scenario/scenario.ts';
import { numberColumn, outageCell, worstCaseCell } from './cells.ts';
import { describeFloor } from './review.ts';

/** A table of changes with its footnotes. Row i is `changes[i]`. */
export interface AdviceView {
  readonly table: TableView;
  readonly changes: readonly ChangeFields[];
  readonly notes: readonly string[];
}

const MOST_EFFECTS_SHOWN = 12;

const STEP_NOTE =
  'Each is moved one step the way that helps, within its practical bounds: 1 dB, a ratio of 1.25 (about 1 dB), 1 km of altitude, 5° of tilt or 10° of azimuth.';

const together = ({ length }: readonly unknown[], plural: string): string =>
  length === 2 ? `Both ${plural}` : `All ${length} ${plural}`;

const withId = <Item extends { id: string }>(items: readonly Item[], wanted: string | undefined): Item =>
  items.find(({ id }) => id === wanted)!;

/** What changes ("Both platforms: Laser power"), how ("30 → 32.4 dBm"), and what the models do not check. */
function describe(
  scenario: Scenario,
  change: Alteration,
): [subject: string, action: string, caution?: string] {
  switch (change.kind) {
    case 'input': {
      const { owners, settings } = change;
      const input = variableInputs(scenario).find(({ path }) => path === settings[0]?.path)!;
      const { label, unit } = input.parameter;
      const steps = new Set(
        settings.map(({ from, to }) => `${formatNumber(from, 6)} → ${formatNumber(to, 6)}`),
      );
      const subject = owners
        ? `${together(settings, owners.replace('-', ' '))}: ${label}`
        : inputLabel(input);
      return [subject, withUnit([...steps].join(', '), unit)];
    }
    case 'move': {
      const { moves } = change;
      const distances = `${[...new Set(moves.map(({ km }) => km))].join(' and ')} km`;
      const towards = withId(scenario.nodes, moves[0]?.towardsId);
      if (moves.length === 1)
        return [
          `${withId(scenario.nodes, moves[0]?.platformId).name}: Position`,
          `${distances} towards ${towards.name}`,
        ];
      const direction = towards.kind === 'ground' ? 'towards their stations' : 'along their lasers';
      return [`${together(moves, 'end platforms')}: Position`, `${distances} ${direction}`];
    }
    case 'insert':
      return [hopName(scenario, withId(scenario.hops, change.hopId)), 'Insert a platform half way'];
    case 'band': {
      const { hopIds, centreGhz, bandwidthMhz } = change;
      const hops =
        hopIds.length > 1
          ? together(hopIds, 'radio hops')
          : hopName(scenario, withId(scenario.hops, hopIds[0]));
      return [
        `${hops}: Band`,
        `${HAPS_BANDS.find((band) => band.centreGhz === centreGhz)!.label}, both ways`,
        `Check that the band can be licensed in both directions, with room for ${formatNumber(bandwidthMhz)} MHz.`,
      ];
    }
  }
}

function changeFields(before: Scenario, { alteration, figure, scenario }: Change) {
  const [subject, action] = describe(before, alteration);
  return {
    kind: alteration.kind,
    subject,
    action,
    settings: alteration.settings,
    ...outageFields(figure),
    scenario,
  };
}

function remedyFields(before: Scenario, remedy: Remedy) {
  const [, , caution = []] = describe(before, remedy.alteration);
  // A bound is already marked in the figure.
  const warnings = remedy.newWarnings.filter(({ code }) => code !== 'rain-model-bound');
  return {
    ...changeFields(before, remedy),
    worstCase: remedy.worstCaseOutage && outageFields(remedy.worstCaseOutage),
    cautions: [...new Set([caution, warnings.map(({ message }) => message)].flat())],
  };
}

/** Advice on outage, as the Planner answers and `--json` prints it. */
export function adviceAnswer(scenario: Scenario, advice: Advice) {
  return {
    ...outageFields(advice.figure),
    targetOutage: advice.target,
    verdict: advice.verdict,
    effects: advice.effects.map((change) => changeFields(scenario, change)),
    fixes: advice.fixes.map((remedy) => remedyFields(scenario, remedy)),
    partialSteps: advice.partialSteps.map((remedy) => remedyFields(scenario, remedy)),
    floor: advice.floor && describeFloor(advice.floor),
  };
}

export type AdviceAnswer = ReturnType<typeof adviceAnswer>;
export type ChangeFields = ReturnType<typeof changeFields>;

const CHANGE_COLUMNS = [
  ['What', ({ subject }: ChangeFields) => subject],
  ['Change', ({ action }: ChangeFields) => action],
  [numberColumn('Outage'), outageCell],
] as const;

/** The advice in a sentence or two, to go above its tables. */
export function adviceSummary({ verdict, targetOutage, fixes, partialSteps, floor }: AdviceAnswer): string {
  const target = `target of ${formatProbability(targetOutage)}`;
  if (verdict === 'met') return `The ${target} is met, so nothing has to change.`;
  if (fixes.length > 0) {
    const subject = fixes.length === 1 ? 'One change' : `Any one of ${countOf(fixes.length, 'change')}`;
    return `${subject} would meet the ${target}.`;
  }
  const next = partialSteps.length > 0 ? ' Take one of the steps that come closest, then look again.' : '';
  return `No single change within practical bounds meets the ${target}. ${floor?.sentence ?? ''}${next}`;
}

function remedyView(title: string, remedies: AdviceAnswer['fixes'], targetOutage: number): AdviceView {
  const hasWorstCase = remedies.some(({ worstCase }) => worstCase !== null);
  return {
    table: tableOf(title, remedies, [
      ...CHANGE_COLUMNS,
      hasWorstCase && [
        numberColumn('At worst positions'),
        (one) => worstCaseCell(one.worstCase, targetOutage),
      ],
    ]),
    changes: remedies,
    notes: remedies.flatMap(({ subject, cautions }) => cautions.map((caution) => `${subject}. ${caution}`)),
  };
}

function gainCell(ratio: number): TableCell {
  const text =
    ratio >= 2 ? `${formatNumber(ratio, 3)} times less` : `${formatNumber(100 * (1 - 1 / ratio), 2)} % less`;
  return { text, value: ratio };
}

function effectView({ effects, outage }: AdviceAnswer): AdviceView {
  const changes = effects.slice(0, MOST_EFFECTS_SHOWN);
  const hidden = effects.length - changes.length;
  return {
    table: tableOf('What matters most', changes, [
      ...CHANGE_COLUMNS,
      [{ ...numberColumn('Effect'), valueUnit: 'times less' }, (change) => gainCell(outage / change.outage)],
    ]),
    changes,
    notes: [STEP_NOTE + (hidden > 0 ? ` Not shown: ${countOf(hidden, 'smaller effect')}.` : '')],
  };
}

/** The tables that have rows, in reading order. */
export function adviceViews(advice: AdviceAnswer): AdviceView[] {
  return [
    remedyView('Changes that meet the target', advice.fixes, advice.targetOutage),
    remedyView('Steps that come closest', advice.partialSteps, advice.targetOutage),
    effectView(advice),
  ].filter(({ changes }) => changes.length > 0);
}
