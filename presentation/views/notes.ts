// Sentences that go beside the figures wherever they are shown.
import { formatOutage } from '../../core/notation/display.ts';
import type { HopResult, NominalResult } from '../../core/engine/result.ts';

export const SLOW_SHARE_NOTE =
  'The outage without fast fading is the time with no margin left at all. The rest of the outage is brief fades, all counted: no interleaving is assumed.';

export const CAUSES_NOTE =
  'Causes overlap and do not add up. The gravest is the one whose removal leaves least.';

/** For an axis along which some outages are bounds. */
export const SAFE_BOUND_LABEL = 'Outage, at the safe bound';

const BOUND_REASONS = {
  radio: 'the rain model ends before the fades that this margin can take, so all rarer rain counts as outage',
  optical:
    'scintillation is past its peak, where the formulas say that more turbulence helps, so it is held at its worst',
  waveOptics:
    'fades rarer than 1e-5 were not simulated, so they are taken to deepen by 10 dB a decade, and stronger turbulence earns no credit',
} as const;

/** Why a hop's outage is shown with "≤"; null when it is not. */
export function hopBoundNote({ name, kind, fadingLaw, isBound, plainOutage }: HopResult): string | null {
  if (!isBound) return null;
  return `The outage of ${name} is an upper bound: ${BOUND_REASONS[fadingLaw === 'wave-optics' ? 'waveOptics' : kind]}. The model estimate is ${formatOutage(plainOutage)}.`;
}

function networkNotes({ network }: NominalResult): string[] {
  if (network === null) return [];
  const error = `Rain at three or more stations at once is sampled. Its standard error is ${formatOutage(network.standardError, { digits: 2 })} of the year, and the outage from end to end allows for three times that.`;
  return [
    'Each hop is taken alone here. The link is up while any path is.',
    ...(network.standardError > 0 ? [error] : []),
  ];
}

/** What the table of hops must be read with. */
export function boundNotes(result: NominalResult): string[] {
  return [
    ...networkNotes(result),
    ...(result.targetPeriod === 'year' ? [] : ['Every outage is of the worst month, as the target is.']),
    ...result.hops.flatMap((hop) => hopBoundNote(hop) ?? []),
  ];
}

export const NO_DIFFERENCES_NOTE = 'No input differs.';

/** What to know before reading a hop's budget. */
export function budgetNotes({ kind, mode, budgetState }: HopResult): string[] {
  if (budgetState !== null)
    return [
      `In the state “${budgetState}”, whose fading costs most of the year. The intermediate values are of that state too.`,
    ];
  return kind === 'optical' && mode === 'stated'
    ? [
        'In electrical dB: each dB of light that is lost costs two with direct detection, and one with heterodyne.',
      ]
    : [];
}
