// The editions and assumptions of docs/models/, as far as they bear on the scenarios at hand.
import type { GroundClimate, Hop, Scenario } from '../../../core/scenario/scenario.ts';
import { warningsTable } from '../../views/summary.ts';
import { headed, notes, paragraphs, retitled, tables, type Block } from '../report.ts';
import type { ReportedScenario } from '../subject.ts';

type Applies = (scenario: Scenario) => boolean;

const hasHop =
  (matches: (hop: Hop) => boolean): Applies =>
  ({ hops }) =>
    hops.some(matches);

const always: Applies = () => true;
const radio = hasHop(({ kind }) => kind === 'radio');
const optical = hasHop(({ kind }) => kind === 'optical');
const stated = hasHop(({ mode }) => mode === 'stated');
const planned = hasHop(({ mode }) => mode === 'planned');
const statedOptical = hasHop(({ kind, mode }) => kind === 'optical' && mode === 'stated');
const plannedRadio = hasHop(({ kind, mode }) => kind === 'radio' && mode === 'planned');
const plannedOptical = hasHop(({ kind, mode }) => kind === 'optical' && mode === 'planned');
const clutter = hasHop((hop) => hop.kind === 'radio' && hop.mode === 'planned' && hop.kSource === '3gpp');

const hasClimate =
  (matches: (climate: GroundClimate) => boolean): Applies =>
  (scenario) =>
    plannedRadio(scenario) &&
    scenario.nodes.some((node) => node.kind === 'ground' && node.climate && matches(node.climate));

const measured: Applies = (scenario) => plannedOptical(scenario) && scenario.upperAir?.source === 'soundings';

const hasProfile =
  (profile: string): Applies =>
  (scenario) => {
    const air = plannedOptical(scenario) ? scenario.upperAir : undefined;
    if (air?.source === 'states') return air.states.some(({ turbulence }) => turbulence === profile);
    return air?.soundingModel === profile || air?.turbulence === profile;
  };

const MODELS: readonly (readonly [Applies, effect: string, method: string])[] = [
  [planned, 'Geometry', 'WGS84 ellipsoid'],
  [radio, 'Radio fading', 'Rician'],
  [clutter, 'Rician factor in clutter', '3GPP TR 38.811'],
  [plannedRadio, 'Atmosphere', 'ITU-R P.835-6, mean annual global; refractivity and humidity by P.453-14'],
  [plannedRadio, 'Gases', 'ITU-R P.676-13 Annex 1, line by line along the refracted ray'],
  [plannedRadio, 'Rain', 'ITU-R P.618-14 section 2.2.1.1, with P.838-3'],
  [hasClimate(({ rainSource }) => rainSource === 'zone'), 'Rain zones', 'ITU-R P.837-1 (superseded)'],
  [hasClimate(({ rainHeightKm }) => rainHeightKm === null), 'Rain height', 'ITU-R P.839-2 (superseded)'],
  [plannedRadio, 'Cloud', 'ITU-R P.840-9'],
  [plannedRadio, 'Scintillation and sky noise', 'ITU-R P.618-14 sections 2.4.1, 2.5 and 3'],
  [optical, 'Optical fading', 'Gamma-Gamma with beam wander, after Andrews and Phillips (2005)'],
  [optical, 'Pointing error', 'Jitter and boresight error, after Farid and Hranilovic (2007)'],
  [statedOptical, 'Stated optical hop', 'A level ray, with constant turbulence and extinction'],
  [plannedOptical, 'Planned optical hop', 'A straight, dipping ray, with aperture averaging and Sun outage'],
  [hasProfile('hufnagel-valley'), 'Turbulence profile', 'Hufnagel-Valley'],
  [hasProfile('clear-1'), 'Turbulence profile', 'CLEAR I night'],
  [hasProfile('hmnsp99'), 'Turbulence from soundings', 'HMNSP99 (Ruggiero and DeBenedictis, 2002)'],
  [hasProfile('dewan'), 'Turbulence from soundings', 'Dewan et al. (1993)'],
  [plannedOptical, 'Optical extinction', 'Rayleigh scattering; mid-latitude aerosol of LOWTRAN 7'],
];

const ASSUMPTIONS: readonly (readonly [Applies, string])[] = [
  [always, 'Relays decode and forward, so the link is out when any hop is. A year has 365.25 days.'],
  [always, 'Every fade counts as outage, however brief. Equipment never fails.'],
  [stated, 'A stated hop is worked out one way, from its given SNR, with no rain, cloud or Sun.'],
  [planned, 'A planned hop is out when either direction is. Figures are at nominal positions unless marked.'],
  [
    plannedRadio,
    'Rain is independent between stations, and of the upper air. One humidity and one amount of cloud water hold all year.',
  ],
  [
    plannedRadio,
    'Rain rarer than its model covers counts as outage, so a hop with rain cannot be shown to be better than 1e-5.',
  ],
  [
    plannedRadio,
    'Not modelled on radio hops: terrain, clutter loss, ducting, the ionosphere, depolarisation, wet radomes, interference and site diversity.',
  ],
  [
    clutter,
    'The 3GPP Rician factor holds given line of sight. Time without line of sight is not in the outage.',
  ],
  [
    plannedOptical,
    'All optical hops are in the same state of the upper air at once. A ray under the cloud top is out.',
  ],
  [
    plannedOptical,
    'Past its peak, scintillation is held at its worst. Refraction of the beam is left out, and the laser lies between the absorption lines of the gases.',
  ],
  [
    measured,
    'Soundings have equal weight. They measure neither turbulence nor cloud: Cn² is an empirical estimate, and the chance of cloud is an input.',
  ],
];

const SOURCES_NOTE =
  'The methods were written from restatements of these sources, not from the originals. The manual says what each was checked against.';

function warningBlocks(members: readonly ReportedScenario[]): Block[] {
  const titleOf = (name: string): string => (members.length > 1 ? name : '');
  const found = tables(...members.map(({ name, result }) => retitled(warningsTable(result), titleOf(name))));
  return found.length > 0 ? found : paragraphs('The models raised no warning.');
}

export function modelBlocks(members: readonly ReportedScenario[]): Block[] {
  const bears = ([applies]: readonly [Applies, ...string[]]): boolean =>
    members.some(({ scenario }) => applies(scenario));
  const rows = MODELS.filter(bears).map(([, ...cells]) => ({ cells }));
  return [
    ...headed('Warnings', warningBlocks(members)),
    ...headed('Models', [
      ...tables({ title: '', columns: [{ label: 'Effect' }, { label: 'Method and edition' }], rows }),
      ...notes(SOURCES_NOTE),
    ]),
    ...headed('Assumptions', [{ kind: 'list', items: ASSUMPTIONS.filter(bears).map(([, text]) => text) }]),
  ];
}
