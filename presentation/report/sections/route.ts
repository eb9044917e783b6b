import { drawingToSvg } from '../../charts/svg.ts';
import type { Atlas } from '../../drawings/atlas.ts';
import { routeMapSvg } from '../../drawings/map.ts';
import { drawNetwork, networkHeightPx, networkLayout } from '../../drawings/network.ts';
import { routeAir } from '../../drawings/route-air.ts';
import { hasSection } from '../../drawings/section.ts';
import { drawSideView } from '../../drawings/side-view.ts';
import { TOWNS_CREDIT } from '../../drawings/towns.ts';
import type { MapTown } from '../../../core/places/map-towns.ts';
import { isChain } from '../../../core/scenario/topology.ts';
import { FIGURE_FONT, FIGURE_WIDTH_PX, notes, type Block } from '../report.ts';
import type { ReportedScenario } from '../subject.ts';

/** What a route is drawn over. */
export interface Geography {
  readonly atlas: Atlas;
  readonly towns: readonly MapTown[];
}

/** Compared scenarios go two to a page. */
export function drawingSizes(isComparison: boolean) {
  return {
    map: { width: FIGURE_WIDTH_PX, height: isComparison ? 210 : 380 },
    sideView: { width: FIGURE_WIDTH_PX, height: isComparison ? 200 : 280 },
  };
}

const MOST_SCHEMATIC_PX = 640;

const drawing = (title: string, svg: string): Block => ({ kind: 'figures', figures: [{ title, svg }] });

function networkFigure({ name, scenario, result }: ReportedScenario): Block {
  const title = `Paths of ${name}, with each hop’s outage`;
  const size = {
    width: FIGURE_WIDTH_PX,
    height: Math.min(networkHeightPx(networkLayout(scenario)) + 16, MOST_SCHEMATIC_PX),
  };
  return drawing(title, drawingToSvg(drawNetwork(scenario, { ...size, result }), title, FIGURE_FONT));
}

/** All that the drawings show of a scenario, apart from its outages. */
export function routeOf({ scenario: { nodes, hops, upperAir }, result }: ReportedScenario): unknown {
  return [
    nodes.map((node) => [node.name, node.position, node.kind === 'ground' && node.climate]),
    hops.map((hop) => (hop.mode === 'stated' ? hop : [hop.kind, hop.from, hop.to])),
    upperAir,
    result.hops.map(({ budgetState }) => budgetState),
  ];
}

/** A chain of stated hops has no geography. */
export function routeBlocks(
  member: ReportedScenario,
  geography: Geography | undefined,
  isComparison: boolean,
): Block[] {
  const { engine, name, scenario, soundings, result } = member;
  const sizes = drawingSizes(isComparison);
  const options = { result, fontFamily: FIGURE_FONT };
  const air = routeAir(scenario, engine.links(scenario, soundings));
  const title = `Side view of ${name}`;
  const sideView = drawing(
    title,
    drawingToSvg(drawSideView(scenario, air, sizes.sideView), title, FIGURE_FONT),
  );
  const schematic = isChain(scenario) ? [] : [networkFigure(member)];
  const views = [...schematic, ...(hasSection(scenario) ? [sideView] : [])];
  if (!geography) return [...views, ...notes('Stated hops have no places, so there is no map.')];
  const { atlas, towns } = geography;
  return [
    drawing(`Map of ${name}`, routeMapSvg(scenario, atlas, { ...options, ...sizes.map, towns })),
    ...notes(`Coasts and borders: Natural Earth. ${TOWNS_CREDIT}`),
    ...views,
  ];
}
