import type { Places } from '../../core/places/look-up.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { NO_SOUNDINGS } from '../../core/scenario/scenario.ts';
import type { Workspace } from '../../db/workspace.ts';
import dateline from '../../examples/dateline.json' with { type: 'json' };
import diversity from '../../examples/diversity.json' with { type: 'json' };
import route from '../../examples/route.json' with { type: 'json' };
import tripleHop from '../../examples/triple-hop.json' with { type: 'json' };
import tropical from '../../examples/tropical.json' with { type: 'json' };
import { linkedToLibrary, seedLibrary } from '../library/presets.ts';
import { addPaperFigures } from '../sweeps/store.ts';
import { storeScenario } from './entries.ts';

/** Adds each example whose name is free, and returns the id of the paper's case. */
export function addExamples(workspace: Workspace, places: Places): string {
  const add = (example: unknown): string => {
    const scenario = linkedToLibrary(workspace, parseScenario(example));
    const saved = workspace.scenarios.findByName(scenario.name);
    return (saved ?? storeScenario(workspace, { scenario, soundings: NO_SOUNDINGS })).id;
  };
  return workspace.transaction(() => {
    seedLibrary(workspace, places);
    for (const example of [dateline, diversity, tropical, route]) add(example);
    const paperId = add(tripleHop);
    addPaperFigures(workspace, paperId, parseScenario(tripleHop));
    return paperId;
  });
}
