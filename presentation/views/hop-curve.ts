import { limitOfHop } from '../../core/engine/explain/limiting-direction.ts';
import { costliestState } from '../../core/engine/explain/planned-optical.ts';
import type { Link } from '../../core/engine/links/link-cache.ts';
import { allowedLossDb } from '../../core/engine/links/link.ts';
import { detectionOrder } from '../../core/engine/links/stated.ts';
import { nameOf } from '../../core/engine/network.ts';
import { linkOutage } from '../../core/engine/outage.ts';
import { isBound } from '../../core/math/figure.ts';
import type { LineChart } from '../charts/chart.ts';

const STEPS_EACH_SIDE = 20;
/** The axis may go lower, to take in the operating point and the target. A drawing follows it only for the target. */
const USUAL_FLOOR = 1e-12;
const LOWEST_FLOOR = 1e-30;

/** What a hop's curve is drawn against: on a planned hop, the level in the direction that limits it. */
interface Abscissa {
  readonly label: string;
  readonly unit: string;
  /** At the operating point. */
  readonly value: number;
  readonly step: number;
  /** Of the link's margin, which on a laser is in dB of light. */
  readonly marginStepDb: number;
}

function abscissaOf(link: Link): Abscissa {
  if (link.mode === 'stated') {
    return link.kind === 'radio'
      ? { label: 'Mean SNR', unit: 'dB', value: link.hop.rfSnrDb, step: 1, marginStepDb: 1 }
      : {
          label: 'SNR before losses',
          unit: 'dB',
          value: link.hop.opticalSnrDb,
          step: 1,
          marginStepDb: 1 / detectionOrder(link.hop),
        };
  }
  const { direction: way, name } = limitOfHop(link);
  const direction = link.directions[way]!;
  if (link.kind === 'radio')
    return {
      label: `Clear-sky SNR, ${name}`,
      unit: 'dB',
      value: direction.levelDb,
      step: 1.5,
      marginStepDb: 1.5,
    };
  const { steadyLossDb } = costliestState(link)!.channels[way]!;
  const steps = { step: 1, marginStepDb: 1 };
  return direction.isTooSlow
    ? { label: `Received ${name}`, unit: 'dBm', value: direction.levelDb - steadyLossDb, ...steps }
    : { label: `Margin ${name}`, unit: 'dB', value: allowedLossDb(direction) - steadyLossDb, ...steps };
}

/** One hop's outage against its signal level, with the operating point. Null for a hop with no line of sight. */
export function outageCurve(link: Link, targetOutage: number): LineChart | null {
  if (!link.hasLineOfSight) return null;
  const { label, unit, value, step, marginStepDb } = abscissaOf(link);
  const steps = Array.from({ length: 2 * STEPS_EACH_SIDE + 1 }, (_, index) => index - STEPS_EACH_SIDE);
  const outages = steps.map((count) => linkOutage(link, { extraMarginDb: count * marginStepDb }));
  const x = steps.map((count) => value + count * step);
  const isTooSlow = link.directions.some((direction) => direction.isTooSlow);
  const hasBound = outages.some(isBound);
  const operating = linkOutage(link).bound;
  const lowest = outages.at(-1)!.bound;
  // Where the safe bound levels off the model estimate plunges, and following it down would flatten the curve that counts.
  const deepest = Math.max(USUAL_FLOOR, lowest / 100);
  const wanted = Math.min(deepest, operating / 100, targetOutage / 100);
  const floor = Math.max(LOWEST_FLOOR, 10 ** Math.floor(Math.log10(wanted)));
  return {
    kind: 'line',
    title: `Outage of ${nameOf(link)}`,
    x: { label, unit },
    y: { label: 'Outage', scale: 'probability', min: floor },
    series: [
      {
        label: hasBound ? 'Safe bound' : 'Outage',
        x,
        y: outages.map(({ bound }) => bound),
        isBound: outages.map(isBound),
      },
      ...(hasBound
        ? [
            {
              label: 'Model estimate',
              x,
              y: outages.map(({ estimate }) => estimate),
              dash: 'dashed' as const,
            },
          ]
        : []),
    ],
    references: [{ axis: 'y', value: targetOutage, label: 'Target' }],
    markers: [{ x: value, y: operating, label: isTooSlow ? 'Too slow at any level' : 'Operating point' }],
  };
}
