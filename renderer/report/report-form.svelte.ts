import { SvelteSet } from 'svelte/reactivity';
import { defaultSections, type CsvTableId, type Paper, type SectionId } from '../../core/report/choices.ts';
import { LEAST_COMPARED } from '../../core/study/compare/limits.ts';
import type { ScenarioSource } from '../../service/scenario-source.ts';
import { planner, saveFile, type ArgsOf } from '../client/index.ts';
import { comparison } from '../compare/comparison.svelte.ts';
import { session } from '../state/session.svelte.ts';
import { view } from '../state/view.svelte.ts';
import { Job } from '../ui/job.svelte.ts';
import { toasts } from '../ui/toasts.svelte.ts';

type Scope = 'scenario' | 'comparison';

export type Dialect = 'comma' | 'semicolon';

interface Preferences {
  author: string;
  paper: Paper;
  dialect: Dialect;
}

/** What the user has chosen about the report. It outlasts a visit to another tab. */
class ReportForm {
  scope = $state<Scope>('scenario');
  preferences = $state.raw<Preferences>({ author: '', paper: 'a4', dialect: 'comma' });
  csvTable = $state<CsvTableId>('results');
  /** For each scenario of the report. */
  savedSweeps = $state.raw<readonly (readonly { readonly id: string; readonly name: string }[])[]>([]);
  readonly leftOutSweepIds = new SvelteSet<string>();
  readonly pdfJob = new Job<void>();
  /** By the scenarios that each was typed for, so that a title never passes to another scenario's report. */
  readonly #titles = $state<Record<string, string>>({});
  readonly #sections = {
    scenario: new SvelteSet(defaultSections(false)),
    comparison: new SvelteSet(defaultSections(true)),
  };

  get sections(): SvelteSet<SectionId> {
    return this.#sections[this.scope];
  }

  /** None while there are too few to compare. */
  get scenarioIds(): readonly string[] {
    if (this.scope === 'scenario') return session.id === undefined ? [] : [session.id];
    return comparison.ids.length >= LEAST_COMPARED ? comparison.ids : [];
  }

  get title(): string {
    return this.#titles[this.scenarioIds.join()] ?? '';
  }

  set title(title: string) {
    this.#titles[this.scenarioIds.join()] = title;
  }

  /** Undefined while there is nothing to report. */
  get request(): ArgsOf<'previewReport'> | undefined {
    if (this.scenarioIds.length === 0 || this.sections.size === 0) return undefined;
    return {
      sources: this.#sources,
      title: this.title,
      author: this.preferences.author,
      sections: [...this.sections],
      sweepIds: this.savedSweeps.map((sweeps) =>
        sweeps.map(({ id }) => id).filter((id) => !this.leftOutSweepIds.has(id)),
      ),
    };
  }

  /** The open scenario goes as it stands on screen, whether or not it has been saved yet. */
  get #sources(): ScenarioSource[] {
    return this.scenarioIds.map((id) =>
      id === session.id && session.scenario ? { scenario: session.scenario } : { id },
    );
  }

  showComparison(): void {
    this.scope = 'comparison';
    view.show('report');
  }

  async loadPreferences(): Promise<void> {
    this.preferences = { ...this.preferences, ...(await planner.reportPreferences()) };
  }

  prefer(changed: Partial<Preferences>): void {
    this.preferences = { ...this.preferences, ...changed };
    void toasts.attempt(() => planner.rememberReportPreferences(this.preferences));
  }

  async loadSweeps(ids: readonly string[]): Promise<void> {
    this.savedSweeps = [];
    const lists = await Promise.all(ids.map((scenarioId) => planner.listSweeps({ scenarioId })));
    if (ids.join() === this.scenarioIds.join()) this.savedSweeps = lists;
  }

  async exportPdf(): Promise<void> {
    const { request } = this;
    if (request === undefined) return;
    await this.pdfJob.run(async (call) => {
      const pdf = await planner.reportPdf({ ...request, paper: this.preferences.paper }, call);
      if (await saveFile(pdf)) for (const warning of pdf.warnings) toasts.show(warning, { tone: 'warning' });
    });
  }

  async exportCsv(): Promise<void> {
    const { dialect } = this.preferences;
    await saveFile(await planner.reportCsv({ sources: this.#sources, table: this.csvTable, dialect }));
  }

  async exportKml(): Promise<void> {
    const [source] = this.#sources;
    if (source) await saveFile(await planner.reportKml({ source }));
  }
}

export const reportForm = new ReportForm();
