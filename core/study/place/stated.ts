import { HOP_LENGTH } from '../../scenario/catalogue/optical.ts';
import { MAX_NODES, type Soundings, type StatedOpticalHop } from '../../scenario/scenario.ts';
import { invalidTrial, tryChange, type Trial } from '../search/trial.ts';
import { withPlatformCount, type Span } from './chain.ts';

/** Ever more equal hops over the stated distance, until they meet the target or the chain is full. */
export function splitStated(span: Span, lasers: readonly StatedOpticalHop[], soundings: Soundings): Trial[] {
  const { scenario, platforms } = span;
  const totalKm = lasers.reduce((sum, { distanceKm }) => sum + distanceKm, 0);
  const mostHops = MAX_NODES - (scenario.nodes.length - platforms.length) - 1;
  const trials: Trial[] = [];
  for (let hops = Math.ceil(totalKm / HOP_LENGTH.max); hops <= mostHops; hops++) {
    const laser = { ...lasers[0]!, distanceKm: totalKm / hops };
    if (laser.distanceKm < HOP_LENGTH.min) break;
    const trial = tryChange(
      { scenario: withPlatformCount(span, hops + 1, laser), soundings },
      (same) => same,
    );
    const isDoubtful = trial.doubtfulHops > 0 && trial.outage <= scenario.targetOutage;
    trials.push(isDoubtful ? invalidTrial(trial.scenario) : trial);
    if (trials.at(-1)!.outage <= scenario.targetOutage) break;
  }
  return trials;
}
