import { addRadioBackup, addSecondGateway, addSparePlatform } from '../../core/scenario/edit-network.ts';
import { withStationsSettled } from '../../core/scenario/look-ups.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { placesWith } from './places.ts';

/** As the product leaves an edit: with the new stations looked up. */
export const settled = (scenario: Scenario) => parseScenario(withStationsSettled(scenario, placesWith()));

/** From a chain of three hops: three gateways at each end, a spare for each platform, and a radio beside each laser. */
export function sixStationMesh(chain: Scenario): Scenario {
  const ends = ['from', 'to', 'from', 'to'] as const;
  const diverse = ends.reduce(
    (design, end) => addSecondGateway(design, end),
    addRadioBackup(chain, 'laserA'),
  );
  return settled(['hapA', 'hapB'].reduce(addSparePlatform, diverse));
}
