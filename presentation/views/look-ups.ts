// What `--set` has had looked up, and what it has left as it was at a station that it moved.
import { formatNumber } from '../../core/notation/display.ts';
import { isSameData } from '../../core/scenario/changes.ts';
import { withUnit } from '../../core/scenario/parameter.ts';
import type { ChainNode, Scenario } from '../../core/scenario/scenario.ts';
import { isMostOfClimate, namesOfValues, valuesThatStay } from '../../core/scenario/site-moves.ts';
import { isGroundSite, noteIn, siteValuesOf, type GroundSite } from '../../core/scenario/site-values.ts';

type Station = ChainNode & GroundSite;

function lookedUp(was: Station, is: Station): string[] {
  const fresh = siteValuesOf(is).filter(
    ({ follows, part, key }) => follows && !isSameData(noteIn(is[part], key), noteIn(was[part], key)),
  );
  const bySource = [...Map.groupBy(fresh, ({ source }) => source)].map(([source, values]) => {
    const texts = values.map(
      ({ parameter: { label, unit }, value }) =>
        `${label.toLowerCase()} ${withUnit(formatNumber(value), unit)}`,
    );
    return `${texts.join(', ')} (${source})`;
  });
  const name = is.name === was.name ? is.name : `${was.name}, now ${is.name}`;
  return fresh.length === 0 ? [] : [`looked up ${name}: ${bySource.join('; ')}.`];
}

function leftBehind(was: Station, is: Station): string[] {
  const hasMoved = (['latitudeDeg', 'longitudeDeg'] as const).some(
    (key) => is.position[key] !== was.position[key],
  );
  const earlier = valuesThatStay(was);
  const kept = valuesThatStay(is).filter(({ key, value }) =>
    earlier.some((each) => each.key === key && each.value === value),
  );
  if (!hasMoved || kept.length === 0) return [];
  const names = kept.map(({ part, key }) => (part === 'climate' && isMostOfClimate(kept) ? part : key));
  const cure = [...new Set(names)].map((name) => `--set ${is.id}.${name}=lookup`).join(' ');
  return [
    `moved ${was.name}, which keeps the ${namesOfValues(kept)} of its old place. For the new one, add ${cure}`,
  ];
}

/** Each follows "--set". Both scenarios have been looked up. */
export function describeLookUps(before: Scenario, after: Scenario): string[] {
  return after.nodes.flatMap((is) => {
    const was = before.nodes.find(({ id }) => id === is.id);
    return was && isGroundSite(was) && isGroundSite(is) ? [...lookedUp(was, is), ...leftBehind(was, is)] : [];
  });
}
