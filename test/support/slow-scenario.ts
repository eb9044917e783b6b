import { chain, platform } from '../scenario/build.ts';

/** Ninety drifting platforms: the search for their worst case takes hundreds of times as long as a call. */
export function slowScenario() {
  const drift = { sinkKm: 1, climbKm: 1, stationKeepingKm: 3 };
  const at = (index) => ({ latitudeDeg: 10, longitudeDeg: 2 * index, ...drift });
  const scenario = chain(Array.from({ length: 90 }, (_, index) => platform(`hap${index}`, at(index))));
  const [state] = scenario.upperAir.states;
  const states = Array.from({ length: 50 }, (_, index) => ({
    ...state,
    id: `s${index}`,
    windMps: 5 + index,
  }));
  return { ...scenario, upperAir: { ...scenario.upperAir, states } };
}
