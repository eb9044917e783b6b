// What the chair of a review must know before trusting the verdict.
import { capitalised, listOf } from '../../../core/notation/display.ts';
import { placedNodes } from '../../../core/scenario/places.ts';
import { SITE_INPUTS, type SiteInput } from '../../../core/scenario/site-values.ts';
import { terminalOn } from '../../../core/scenario/terminals.ts';
import { hopsAt } from '../../../core/scenario/topology.ts';
import { describeLatency } from '../../views/rate.ts';
import { bandsSummary } from '../../views/spectrum.ts';
import type { TableView } from '../../views/table-view.ts';
import type { ReportedScenario } from '../subject.ts';
import {
  bearingOn,
  both,
  clutter,
  crosslink,
  dualPolarised,
  failing,
  hasHorizon,
  hasModem,
  lacksHorizon,
  measured,
  network,
  not,
  planned,
  plannedOptical,
  plannedRadio,
  stated,
  type Applies,
} from './applies.ts';

/** With more names than this, a list gives only their number, so that page 1 stays one page. */
const MOST_NAMES = 4;

const LEFT_OUT: readonly (readonly [Applies, string])[] = [
  [not(failing), 'equipment failures'],
  [failing, 'failures with a common cause'],
  [network, 'the time to switch paths'],
  [crosslink, 'storm cores between platforms'],
  [stated, 'the weather on stated hops'],
  [planned, 'packet overhead'],
  [plannedRadio, 'interference'],
  [lacksHorizon, 'terrain at a station with no horizon mask'],
  [hasHorizon, 'diffraction at a ridge'],
  [plannedRadio, 'clutter loss'],
  [clutter, 'places with no line of sight'],
  [plannedRadio, 'wet radomes'],
  [dualPolarised, 'leakage between the two polarisations'],
  [both(plannedRadio, not(network)), 'rain that the stations of a plain chain share'],
  [hasModem('dvb-s2', '3gpp-nr', '3gpp-lte', 'table'), 'the lag of adaptive modems'],
  [plannedOptical, 'the time to reacquire a laser'],
];

const isIllustrative = (part?: { name: string }): boolean => part?.name.includes('(illustrative)') ?? false;

function siteValueNames(inputs: readonly SiteInput[]): string {
  const isWholeClimate = SITE_INPUTS.every((input) => input.part !== 'climate' || inputs.includes(input));
  const names = inputs.map(({ part, parameter }) =>
    isWholeClimate && part === 'climate' ? 'the whole climate' : parameter.label.toLowerCase(),
  );
  return listOf(new Set(names));
}

/** Each estimate, with the nodes that it is made for; none where it is of the whole scenario. */
function estimatesOf({ scenario, result }: ReportedScenario): (readonly [what: string, where?: string])[] {
  const ofSites = result.sites.flatMap((site) => {
    const estimated = SITE_INPUTS.filter(({ key }) => site[key].source === 'estimated');
    return estimated.length === 0 ? [] : [[capitalised(siteValueNames(estimated)), site.name] as const];
  });
  const ofEquipment = placedNodes(scenario)
    .filter(({ node }) =>
      hopsAt(scenario, node.id).some(
        ({ id, kind, mode }) => mode === 'planned' && isIllustrative(terminalOn(node, kind, id)),
      ),
    )
    .map(({ node }) => ['Equipment from illustrative presets', node.name] as const);
  const ofScenario = {
    'Rate from Shannon’s limit, where a radio has only a required SNR': hasModem('snr')(scenario),
    'Stated hops taken to carry any rate': planned(scenario) && stated(scenario),
    'The correlation of rain between stations, from a rule that was fitted to ITU-R P.618': both(
      plannedRadio,
      network,
    )(scenario),
    'Rician factor from a 3GPP table': clutter(scenario),
    'Turbulence and high cloud from assumed states of the upper air':
      plannedOptical(scenario) && !measured(scenario),
    'Turbulence inferred from soundings, and the chance of high cloud assumed': measured(scenario),
  };
  return [
    ...ofSites,
    ...ofEquipment,
    ...Object.entries(ofScenario).flatMap(([what, applies]) => (applies ? [[what] as const] : [])),
  ];
}

function describeEstimates(members: readonly ReportedScenario[]): string {
  const estimates = Map.groupBy(members.flatMap(estimatesOf), ([what]) => what);
  const sentences = [...estimates].map(([what, found]) => {
    const names = [...new Set(found.flatMap(([, where]) => where ?? []))];
    if (names.length === 0) return `${what}.`;
    return `${what}, at ${names.length > MOST_NAMES ? `${names.length} sites` : listOf(names)}.`;
  });
  return sentences.join(' ');
}

function describeBands(members: readonly ReportedScenario[]): string {
  const users = Map.groupBy(members, ({ engine, scenario, soundings }) =>
    bandsSummary(engine.spectrum(scenario, soundings)),
  );
  const lead = (some: ReportedScenario[]): string =>
    users.size > 1 ? `${listOf(some.map(({ name }) => name))}: ` : '';
  return [...users].flatMap(([bands, some]) => (bands === null ? [] : lead(some) + bands)).join('\n');
}

export function basisTable(members: readonly ReportedScenario[]): TableView {
  const rate = members.length === 1 ? members[0]!.result.rate : null;
  const rows = {
    Bands: describeBands(members),
    Latency: rate ? describeLatency(rate) : '',
    'Left out': `${capitalised(listOf(bearingOn(members, LEFT_OUT).map(([, what]) => what)))}.`,
    'Only estimates': describeEstimates(members),
  };
  return {
    title: '',
    columns: [{ label: 'Basis' }, { label: '' }],
    rows: Object.entries(rows).flatMap((cells) => (cells[1] === '' ? [] : [{ cells }])),
  };
}
