// The editions and assumptions of docs/models/, as far as they bear on the scenarios at hand.
import { isGroundSite, noteIn, SITE_INPUTS } from '../../../core/scenario/site-values.ts';
import { warningsTable } from '../../views/summary.ts';
import type { TableRow } from '../../views/table-view.ts';
import { headed, notes, paragraphs, retitled, tables, type Block } from '../report.ts';
import type { ReportedScenario } from '../subject.ts';
import {
  always,
  amplified,
  bearingOn,
  both,
  clutter,
  crosslink,
  failing,
  hasClimate,
  hasHorizon,
  hasModem,
  lacksHorizon,
  hasProfile,
  measured,
  network,
  not,
  optical,
  planned,
  plannedGammaGamma,
  plannedOptical,
  plannedRadio,
  radio,
  stated,
  statedOptical,
  waveOptics,
  type Applies,
} from './applies.ts';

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
  [plannedRadio, 'Worst month, years and outage lengths', 'ITU-R P.841-7, P.678-3 and P.1623-1'],
  [
    both(plannedRadio, network),
    'Rain that stations share',
    'Correlated normals, checked against ITU-R P.618-14 section 2.2.4.1',
  ],
  [crosslink, 'Radio between platforms', 'Free space, ITU-R P.676-13 along a straight ray, and Sun outage'],
  [
    hasModem('dvb-s2', 'dvb-s2-fixed'),
    'DVB-S2 modem',
    'ETSI EN 302 307-1 table 13, plus an implementation margin',
  ],
  [hasModem('3gpp-nr', '3gpp-lte'), '3GPP modem', 'The attenuated Shannon bound of TR 38.921 and TR 36.942'],
  [
    (scenario) => statedOptical(scenario) || plannedGammaGamma(scenario),
    'Optical fading',
    'Gamma-Gamma with beam wander, after Andrews and Phillips (2005)',
  ],
  [
    waveOptics,
    'Optical fading',
    'Wave optics: tabulated from split-step simulation, with an inner scale and beam wander',
  ],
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
  [both(not(amplified), not(network)), 'Relays decode and forward, so a plain chain is out when any hop is.'],
  [
    network,
    'In a network, relays decode and forward. It is up while any one path is, and switches at once. Paths do not add their rates, and the gateways of an end are joined by a line that never fails.',
  ],
  [
    amplified,
    'Relays amplify with variable gain, so the link is out when the SNR at its far end is under the highest threshold.',
  ],
  [always, 'Every fade counts as outage, however brief. A year has 365.25 days.'],
  [not(failing), 'Where no MTBF is given, equipment never fails.'],
  [
    failing,
    'Equipment that has an MTBF fails independently of the weather and of all other equipment. The rest never fails.',
  ],
  [stated, 'A stated hop is worked out one way, from its given SNR, with no rain, cloud or Sun.'],
  [planned, 'A planned hop is out when either direction is. Figures are at nominal positions unless marked.'],
  [
    planned,
    'A path runs at its slowest hop’s rate, both ways at once, and nothing is buffered through a fade. Modems adapt at once.',
  ],
  [
    both(plannedRadio, not(network)),
    'In a plain chain, rain is taken as independent between stations, which is safe there.',
  ],
  [
    both(plannedRadio, network),
    'In a network, rain is correlated between stations, the less the farther apart they are. The rule was not compared with measurements.',
  ],
  [
    plannedRadio,
    'Rain is independent of the upper air. One humidity and one amount of cloud water hold all year.',
  ],
  [
    crosslink,
    'A radio between platforms loses nothing to cirrus, and is out if its ray dips under the rain height.',
  ],
  [
    plannedRadio,
    'Rain rarer than its model covers counts as outage, so a hop with rain cannot be shown to be better than 1e-5.',
  ],
  [lacksHorizon, 'A station with no horizon mask is taken to have a clear view down to its least elevation.'],
  [
    hasHorizon,
    'A platform under a station’s horizon mask is out, and one above it loses nothing. Rays are straight, with no diffraction.',
  ],
  [
    plannedRadio,
    'Not modelled on radio hops: clutter loss, ducting, the ionosphere, depolarisation, wet radomes and interference.',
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
    waveOptics,
    'Fades rarer than 1e-5 were not simulated, and are taken to deepen by 10 dB a decade. The air is Kolmogorov’s, and no flown link was measured.',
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
  if (found.length > 0) return found;
  const estimates = members.flatMap(({ name, result: { estimates } }) =>
    estimates ? (members.length > 1 ? `${name}: ` : '') + estimates.sentence : [],
  );
  return estimates.length === 0
    ? paragraphs('The models raised no warning.')
    : paragraphs('No model is outside its range, but some of the inputs are only estimates.', ...estimates);
}

const ESTIMATE_METHODS = {
  position: ['Estimated height', 'That of the nearest town in GeoNames (geonames.org, CC BY 4.0)'],
  climate: [
    'Estimated climate',
    'From the latitude, the height and the Köppen-Geiger class (Kottek et al., 2006; Rubel et al., 2017)',
  ],
};

/** The maps and the data that the stations' values were looked up in. */
function lookUpRows(members: readonly ReportedScenario[]): TableRow[] {
  const stations = members.flatMap(({ scenario, result }) =>
    scenario.nodes.filter(isGroundSite).filter(({ id }) => result.sites.some(({ nodeId }) => nodeId === id)),
  );
  const rows = SITE_INPUTS.flatMap(({ part, key, parameter }) =>
    stations.flatMap((station) => {
      const note = noteIn(station[part], key);
      if (!note) return [];
      return [
        note.source === 'mapped'
          ? [`Mapped ${parameter.label.toLowerCase()}`, note.basis]
          : ESTIMATE_METHODS[part],
      ];
    }),
  );
  return [...new Map(rows.map((cells) => [cells.join(), { cells }])).values()];
}

export function modelBlocks(members: readonly ReportedScenario[]): Block[] {
  const rows = [...bearingOn(members, MODELS).map(([, ...cells]) => ({ cells })), ...lookUpRows(members)];
  return [
    ...headed('Warnings', warningBlocks(members)),
    ...headed('Models', [
      ...tables({ title: '', columns: [{ label: 'Effect' }, { label: 'Method and edition' }], rows }),
      ...notes(SOURCES_NOTE),
    ]),
    ...headed('Assumptions', [
      { kind: 'list', items: bearingOn(members, ASSUMPTIONS).map(([, text]) => text) },
    ]),
  ];
}
