import { isSameData } from '../../core/scenario/changes.ts';
import { placedNodes } from '../../core/scenario/places.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { groundHops } from '../../core/study/coverage/coverage.ts';
import type { SiteStudy, StudiedSite } from '../../core/study/many-sites.ts';
import type { SiteColouring } from '../../presentation/drawings/map-sites.ts';
import type { SiteOrder } from '../../presentation/views/many-sites.ts';
import { planner, type ArgsOf, type StagedFile } from '../client/index.ts';
import { settled } from '../state/look-ups.ts';
import {
  inputsOf,
  isPreviewBehindFields,
  previewedScenario,
  scenarioOnScreen,
} from '../state/study-inputs.ts';
import { Job } from '../ui/job.svelte.ts';
import { camera } from './camera.svelte.ts';

interface ChosenList {
  readonly title: string;
  readonly list: ArgsOf<'evaluateSites'>['list'];
}

/** A study with all that it came from. */
interface Answer {
  readonly study: SiteStudy;
  readonly scenario: Scenario;
  readonly hopId: string | undefined;
  readonly stamp: string;
}

/** The site list that the Route tab shows. It outlasts a visit to another tab, but not a change of scenario. */
class ManySites {
  readonly job = new Job<Answer>();
  /** While the dialog that chooses a list is open, with the file that it has been given. */
  choosing = $state.raw<{ readonly file?: StagedFile }>();
  chosen = $state.raw<ChosenList>();
  colouring = $state<SiteColouring>('verdict');
  order = $state.raw<SiteOrder>();
  selected = $state.raw<StudiedSite>();
  /** The index of the table's first row. */
  pageStart = $state(0);
  #scenarioId: string | undefined;
  #hopId = $state<string>();
  /** Of the inputs outside the scenario, as last seen. */
  #stamp = $state<string>();

  readonly study = $derived(this.job.result?.study);
  /** Undefined for the best of them, as when the chosen hop is gone. */
  readonly hopId = $derived.by(() => {
    const scenario = previewedScenario();
    return scenario && groundHops(scenario).find(({ hopId }) => hopId === this.#hopId)?.hopId;
  });
  readonly isStale = $derived.by(() => {
    const { scenario, hopId, stamp } = this.job.result ?? {};
    const isSame = isSameData(
      [inputsOf(scenario), hopId, stamp],
      [inputsOf(previewedScenario()), this.hopId, this.#stamp],
    );
    return !isSame || isPreviewBehindFields();
  });

  turnTo(scenarioId: string | undefined): void {
    if (scenarioId !== this.#scenarioId) this.hide();
    this.#scenarioId = scenarioId;
  }

  async show(chosen: ChosenList): Promise<void> {
    const scenario = scenarioOnScreen();
    this.job.reset();
    [this.chosen, this.selected, this.pageStart] = [chosen, undefined, 0];
    await this.#run(scenario, chosen);
  }

  async serveBy(hopId: string | undefined): Promise<void> {
    this.#hopId = hopId;
    await this.refresh();
  }

  async refresh(): Promise<void> {
    if (this.chosen) await this.#run(scenarioOnScreen(), this.chosen);
  }

  hide(): void {
    this.job.reset();
    [this.chosen, this.selected, this.order, this.#hopId] = [undefined, undefined, undefined, undefined];
    this.colouring = 'verdict';
  }

  fit(): void {
    const { study, scenario } = this.job.result ?? {};
    if (!study || !scenario) return;
    const serving = new Set(study.sites.map(({ platformId }) => platformId));
    const platforms = placedNodes(scenario).filter(({ node }) => serving.has(node.id));
    camera.fit([...study.sites, ...platforms.map(({ position }) => position)]);
  }

  /** Looks for a change in the library's stations or in ITU's maps. */
  async checkStamp(): Promise<void> {
    const { chosen } = this;
    const stamp = chosen && (await stampOf(chosen));
    if (chosen === this.chosen) this.#stamp = stamp;
  }

  async #run(asked: Scenario, chosen: ChosenList): Promise<void> {
    const { hopId, study: before } = this;
    const answer = await this.job.run(async (call) => {
      const [scenario, stamp] = await Promise.all([settled(asked), stampOf(chosen)]);
      if (chosen === this.chosen) this.#stamp = stamp;
      const study = await planner.evaluateSites({ source: { scenario }, list: chosen.list, hopId }, call);
      return { study, scenario, hopId, stamp };
    });
    if (!answer) return;
    const { selected } = this;
    this.selected = answer.study.sites.find(
      ({ name, row }) => name === selected?.name && row === selected.row,
    );
    if (this.pageStart >= answer.study.sites.length) this.pageStart = 0;
    if (!before) this.fit();
  }
}

const stampOf = ({ list }: ChosenList): Promise<string> =>
  planner.siteInputsStamp({ withLibrary: list === 'library' });

export const manySites = new ManySites();
