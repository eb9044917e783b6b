// Nodes and terminals that fail, each independently of the weather and of all the others.
import { anyOut } from '../../math/figure.ts';
import { hopName, type ChainNode, type Hop, type Scenario } from '../../scenario/scenario.ts';
import { terminalOn, terminalPath } from '../../scenario/terminals.ts';
import { hopsAt } from '../../scenario/topology.ts';
import type { FailingUnit } from '../failure-result.ts';

type Parts = Pick<Scenario, 'nodes' | 'hops'>;

function unitOf(
  described: Pick<FailingUnit, 'kind' | 'nodeId' | 'name'>,
  hops: readonly Hop[],
  mtbfHours?: number | null,
  mttrHours?: number | null,
): FailingUnit[] {
  if (!mtbfHours || !mttrHours || hops.length === 0) return [];
  const outage = mttrHours / (mtbfHours + mttrHours);
  return [{ ...described, hopIds: hops.map(({ id }) => id), mtbfHours, mttrHours, outage }];
}

/** A dish or a laser points one way, so each hop has its own. A platform's fixed beam serves all that are under it. */
function terminalUnits(scenario: Parts, node: ChainNode): FailingUnit[] {
  const planned = hopsAt(scenario, node.id).filter(({ mode }) => mode === 'planned');
  const isFixedBeam = ({ id, kind }: Hop): boolean =>
    node.kind === 'platform' && kind === 'radio' && terminalOn(node, kind, id)?.steering === 'fixed';
  const served = Map.groupBy(planned, (hop) =>
    isFixedBeam(hop) ? terminalPath(node, hop.kind, hop.id) : hop,
  );
  return [...served.values()].flatMap((hops) => {
    const hop = hops[0]!;
    const terminal = terminalOn(node, hop.kind, hop.id);
    if (!terminal?.terminalMtbfHours) return [];
    const isOneOfSeveral = [...served.values()].filter(([other]) => other!.kind === hop.kind).length > 1;
    const which = hops.length === 1 && isOneOfSeveral ? ` for ${hopName(scenario, hop)}` : '';
    const name = `${node.name}’s ${hop.kind} terminal${which}`;
    return unitOf(
      { kind: 'terminal', nodeId: node.id, name },
      hops,
      terminal.terminalMtbfHours,
      terminal.terminalMttrHours,
    );
  });
}

/** A sweep asks at every point, and mostly nothing fails. */
function mayFail(node: ChainNode): boolean {
  if (node.mtbfHours || node.radio?.terminalMtbfHours) return true;
  return (
    node.kind === 'platform' && Boolean(node.optical?.terminalMtbfHours ?? node.radioFor ?? node.opticalFor)
  );
}

export function failingUnits(scenario: Parts): FailingUnit[] {
  return scenario.nodes.filter(mayFail).flatMap((node) => {
    const { id, name, mtbfHours, mttrHours } = node;
    const whole = unitOf({ kind: 'node', nodeId: id, name }, hopsAt(scenario, id), mtbfHours, mttrHours);
    return [...whole, ...terminalUnits(scenario, node)];
  });
}

/** What failures alone take from a chain. */
export const equipmentOutage = (scenario: Parts): number =>
  scenario.nodes.some(mayFail) ? anyOut(failingUnits(scenario).map(({ outage }) => outage)) : 0;
