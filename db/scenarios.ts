import type { Connection } from './connection.ts';
import { EntryStore, type Entry } from './entries.ts';
import { ConflictError } from './errors.ts';
import type { Revision, RevisionInfo } from './revisions.ts';

export const SCENARIO_KIND = 'scenario';

/** Kept beside the name, so that a list neither reads nor evaluates any scenario. */
export interface ScenarioSummary {
  readonly outage: number | null;
  readonly isBound: boolean;
  readonly status: string;
  /** The target is met, but would not be with the heaviest likely rain. */
  readonly isInDoubt?: true;
  /** Of the places at which the outage holds, in a 3GPP environment. */
  readonly lineOfSightShare?: number;
  readonly target: number | null;
  readonly engineVersion: string;
}

export class ScenarioStore extends EntryStore<ScenarioSummary> {
  constructor(connection: Connection) {
    super(connection, SCENARIO_KIND);
  }

  /** Newest first; the first is the scenario as it is now. */
  listRevisions(id: string): RevisionInfo<ScenarioSummary>[] {
    return this.log.list(id);
  }

  readRevision(id: string, revision: number): Revision<ScenarioSummary> {
    const found = this.findRevision(id, revision);
    if (!found)
      throw new ConflictError(`Revision ${revision} is not in this scenario's history. Choose another.`);
    return found;
  }

  /** Saves an earlier revision as the newest, unless they are the same. What it replaces stays in the history. */
  restoreRevision(id: string, revision: number): Entry<ScenarioSummary> {
    return this.connection.transaction(() => {
      const earlier = this.readRevision(id, revision);
      const current = this.require(id);
      const info =
        current.checksum === earlier.checksum ? current : this.revise(current, 'restored', earlier);
      return { ...info, document: earlier.document };
    });
  }
}
