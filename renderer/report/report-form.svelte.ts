import { SvelteMap, SvelteSet } from 'svelte/reactivity';
import {
  defaultSections,
  type CsvTableId,
  type Paper,
  type SectionId,
} from '../../presentation/report/choices.ts';
import { MAX_NAME_LENGTH } from '../../core/scenario/scenario.ts';
import { LEAST_COMPARED } from '../../core/study/compare.ts';
import type { ScenarioSource } from '../../service/methods/scenario-source.ts';
import { onBeforeClose, planner, saveFile, type ArgsOf } from '../client/index.ts';
import { comparison, sourcesOf } from '../compare/comparison.svelte.ts';
import { session } from '../state/session.svelte.ts';
import { scenarioOnScreen } from '../state/study-inputs.ts';
import { view } from '../state/view.svelte.ts';
import { Job } from '../ui/job.svelte.ts';
import type { CsvDialect } from '../ui/menu.ts';
import { Refusal, toasts } from '../ui/toasts.svelte.ts';

interface Preferences {
  author: string;
  paper: Paper;
  dialect: CsvDialect;
}

interface ListedSweep {
  readonly id: string;
  readonly name: string;
}

/** What is wrong with a title or an author. */
export function lengthProblem(text: string): string | undefined {
  return text.trim().length > MAX_NAME_LENGTH ? `Use at most ${MAX_NAME_LENGTH} characters.` : undefined;
}

/** What the user has chosen about the report. It outlasts a visit to another tab. */
class ReportForm {
  preferences = $state.raw<Preferences>({ author: '', paper: 'a4', dialect: 'comma' });
  csvTable = $state<CsvTableId>('results');
  readonly leftOutSweepIds = new SvelteSet<string>();
  readonly pdfJob = new Job<void>();
  #unsaved: Partial<Preferences> | undefined;
  /** By scenario id. */
  readonly #sweepsOf = new SvelteMap<string, readonly ListedSweep[]>();
  /** By the scenarios that each was typed for, so that a title never passes to another scenario's report. */
  readonly #titles = $state<Record<string, string>>({});
  readonly #sections = {
    scenario: new SvelteSet(defaultSections(false)),
    comparison: new SvelteSet(defaultSections(true)),
  };

  get sections(): SvelteSet<SectionId> {
    return this.#sections[view.reportScope];
  }

  /** None while there are too few to compare. */
  get scenarioIds(): readonly string[] {
    if (view.reportScope === 'scenario') return session.id === undefined ? [] : [session.id];
    return comparison.ids.length >= LEAST_COMPARED ? comparison.ids : [];
  }

  get title(): string {
    return this.#titles[this.scenarioIds.join()] ?? '';
  }

  set title(title: string) {
    this.#titles[this.scenarioIds.join()] = title;
  }

  get titleOrAuthorProblem(): string | undefined {
    return lengthProblem(this.title) ?? lengthProblem(this.preferences.author);
  }

  /** Of the scenarios of the report. */
  get savedSweeps(): readonly ListedSweep[] {
    return this.scenarioIds.flatMap((id) => this.#sweepsOf.get(id) ?? []);
  }

  /** All of a request but its scenarios. Undefined while there is nothing to report. */
  get choices(): Omit<ArgsOf<'reportPdf'>, 'sources'> | undefined {
    if (this.scenarioIds.length === 0 || this.sections.size === 0) return undefined;
    const isChosen = (id: string): boolean => !this.leftOutSweepIds.has(id);
    return {
      title: this.title,
      author: this.preferences.author,
      paper: this.preferences.paper,
      sections: [...this.sections],
      sweepIds: this.scenarioIds.map(
        (owner) =>
          this.#sweepsOf
            .get(owner)
            ?.map(({ id }) => id)
            .filter(isChosen) ?? [],
      ),
    };
  }

  async loadPreferences(): Promise<void> {
    const stored = await planner.reportPreferences();
    this.preferences = { ...this.preferences, ...stored, ...this.#unsaved };
  }

  /** It counts at once, and is remembered by `remember`. */
  prefer(changed: Partial<Preferences>): void {
    this.preferences = { ...this.preferences, ...changed };
    this.#unsaved = { ...this.#unsaved, ...changed };
  }

  async remember(): Promise<void> {
    const unsaved = this.#unsaved;
    if (!unsaved || lengthProblem(this.preferences.author) !== undefined) return;
    await planner.rememberReportPreferences(this.preferences, { keepalive: true });
    if (this.#unsaved === unsaved) this.#unsaved = undefined;
  }

  async loadSweeps(): Promise<void> {
    const load = async (scenarioId: string): Promise<void> => {
      const sweeps = await planner.listSweeps({ scenarioId });
      this.#sweepsOf.set(
        scenarioId,
        sweeps.map(({ id, name }) => ({ id, name })),
      );
    };
    await Promise.all(this.scenarioIds.map(load));
  }

  async exportPdf(): Promise<void> {
    const { choices } = this;
    if (choices === undefined) return;
    const problem = this.titleOrAuthorProblem;
    if (problem !== undefined) {
      const isStillSo = () => this.titleOrAuthorProblem !== undefined;
      throw new Refusal(`The title or the author is too long. ${problem}`, isStillSo);
    }
    const request = { ...choices, sources: this.#sourcesOnScreen() };
    void toasts.attempt(() => this.remember());
    await this.pdfJob.run(async (call) => {
      const pdf = await planner.reportPdf(request, call);
      if (await saveFile(pdf)) for (const warning of pdf.warnings) toasts.show(warning, { tone: 'warning' });
    });
  }

  async exportCsv(): Promise<void> {
    const { dialect } = this.preferences;
    await saveFile(
      await planner.reportCsv({ sources: this.#sourcesOnScreen(), table: this.csvTable, dialect }),
    );
  }

  async exportKml(): Promise<void> {
    await saveFile(await planner.reportKml({ source: { scenario: scenarioOnScreen() } }));
  }

  #sourcesOnScreen(): ScenarioSource[] {
    return sourcesOf(this.scenarioIds, scenarioOnScreen);
  }
}

export const reportForm = new ReportForm();

onBeforeClose(() => reportForm.remember().catch(() => undefined));
