import type { Engine } from '../core/engine/engine.ts';
import type { Link } from '../core/engine/links/link-cache.ts';
import { driftingPlatforms } from '../core/engine/worst-case.ts';
import type { ScenarioFile } from '../core/scenario/scenario.ts';
import type { LineChart } from './charts/chart.ts';
import { routeAir } from './drawings/route-air.ts';
import { outageCurve } from './views/hop-curve.ts';

/** `stateId` is that of the upper air to draw, for `routeAir`. */
export type Question = ScenarioFile & { readonly stateId?: string };

/** The engine gives the same link for a hop that an edit has left alone, so its curve need not be traced again. */
const curves = new WeakMap<Link, { targetOutage: number; curve: LineChart | null }>();

function keptCurve(link: Link, targetOutage: number): LineChart | null {
  let kept = curves.get(link);
  if (kept?.targetOutage !== targetOutage) kept = { targetOutage, curve: outageCurve(link, targetOutage) };
  curves.set(link, kept);
  return kept.curve;
}

/** What a window asks for after each edit. */
export const evaluations = {
  result: (engine, { scenario, soundings }) => engine.evaluate(scenario, soundings),
  nominalResult: (engine, { scenario, soundings }) => ({
    result: engine.nominalResult(scenario, soundings),
    driftingPlatformNames: driftingPlatforms(scenario).map(({ node }) => node.name),
  }),
  worstCase: (engine, { scenario, soundings }) => engine.worstCase(scenario, soundings),
  outageCurves: (engine, { scenario, soundings }) =>
    engine.links(scenario, soundings).map((link) => keptCurve(link, scenario.targetOutage)),
  rateCurves: (engine, { scenario, soundings }) => engine.rateCurves(scenario, soundings),
  spectrum: (engine, { scenario, soundings }) => engine.spectrum(scenario, soundings),
  resilience: (engine, { scenario, soundings }) => engine.resilience(scenario, soundings),
  routeAir: (engine, { scenario, soundings, stateId }) =>
    routeAir(scenario, engine.links(scenario, soundings), stateId),
} satisfies Record<string, (engine: Engine, question: Question) => unknown>;

export type EvaluationName = keyof typeof evaluations;
