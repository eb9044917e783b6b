import { addRadioBackup, addSecondGateway, addSparePlatform } from '../../core/scenario/edit-network.ts';
import { withStationsSettled } from '../../core/scenario/look-ups.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { placesWith } from '../support/places.ts';
import { example } from './build.ts';

/** As the product leaves an edit: with the new stations looked up. */
export const settled = (scenario) => parseScenario(withStationsSettled(scenario, placesWith()));

/** Three gateways at each end, two platforms and their spares, and a radio beside each laser: 20 hops. */
export function sixStationMesh() {
  const backed = addRadioBackup(example('tropical'), 'laserA');
  const diverse = ['from', 'to', 'from', 'to'].reduce((design, end) => addSecondGateway(design, end), backed);
  return settled(['hapA', 'hapB'].reduce(addSparePlatform, diverse));
}

/**
 * Stated radio hops with the outages given, as ['S', 'A', 1e-3], between S and T. With no steady part a hop is out
 * 1 - exp(-threshold / SNR) of the time.
 */
export function statedNetwork(hops, nodeInputs = {}) {
  const paper = example('triple-hop');
  const ids = [
    ...new Set(['S', ...hops.flatMap(([from, to]) => [from, to]).filter((id) => id !== 'T'), 'T']),
  ];
  return {
    ...paper,
    nodes: ids.map((id) => ({
      id,
      kind: 'ST'.includes(id) ? 'ground' : 'platform',
      name: id,
      ...nodeInputs[id],
    })),
    hops: hops.map(([from, to, outage], index) => ({
      ...paper.hops[0],
      ...{ id: `hop${index}`, from, to, kDb: -100, thresholdDb: 0 },
      rfSnrDb: -10 * Math.log10(-Math.log1p(-outage)),
    })),
  };
}
