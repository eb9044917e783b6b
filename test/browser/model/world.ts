// What the workspace and two windows should hold, kept as plain data, and the check of the app against it.
import { expect } from 'vitest';
import { formatAvailability, formatOutage } from '../../../core/notation/display.ts';
import { Engine } from '../../../core/engine/engine.ts';
import { openApp, openPage } from '../../support/browser.ts';
import { temporaryPlanner } from '../../support/planner.ts';
import { windowOf } from '../../support/window.ts';

export const ROUTE = 'London to Paris';
export const TERMINAL = '1 W, 20 cm aperture (illustrative)';
const SOON = { timeout: 60_000, interval: 50 };
const engine = new Engine();

/** The diffraction limit of this 2 cm beam at 1550 nm is 2λ / πw = 49 µrad. */
export const clashes = (document) => (document.nodes?.[1].optical ?? document).divergenceUrad < 49;
const resultOf = (scenario) => engine.nominalResult(scenario);
export const eventually = (read) => expect.poll(read, SOON);

class Window {
  /** The name of the open scenario. */
  scenario = ROUTE;
  tab = 'Budget';
  showsLibrary = false;
  /** By name, the steps that this window is known to be able to undo and redo. */
  steps = new Map();

  constructor(page) {
    page.setDefaultTimeout(SOON.timeout);
    this.page = page;
    this.app = windowOf(page);
  }

  /** The name of the document that the keys act on. */
  get inFront() {
    return this.showsLibrary ? TERMINAL : this.scenario;
  }

  stepsOf(name = this.inFront) {
    if (!this.steps.has(name)) this.steps.set(name, { past: [], future: [] });
    return this.steps.get(name);
  }

  /** Read in one go, so that a figure and its mark are of the same moment. */
  verdict() {
    return this.app.verdict.evaluate((section) => ({
      outage: section.querySelectorAll('dd')[1].textContent,
      isMarked: section.textContent.includes('Out of date') || section.closest('[aria-busy=true]') !== null,
    }));
  }
}

export class World {
  /** By name, the scenarios in play and the one library item. */
  documents = new Map();

  static async start() {
    const world = new World();
    const { cli, server, page } = await openApp();
    await windowOf(page).open(ROUTE);
    const second = await openPage(server.address);
    await windowOf(second.page).open(ROUTE);
    world.windows = [new Window(page), new Window(second.page)];
    world.api = temporaryPlanner({ databasePath: cli.databasePath }).api;
    for (const name of [ROUTE, TERMINAL]) world.documents.set(name, await world.stored(name));
    world.scenariosOutOfPlay = (await world.api.listScenarios({})).total - 1;
    return world;
  }

  get scenarioNames() {
    return [...this.documents.keys()].filter((name) => name !== TERMINAL);
  }

  async stored(name) {
    if (name === TERMINAL) return (await this.api.findLibraryItem({ kind: 'optical', name })).document;
    const { id } = await this.api.findScenario({ name });
    return (await this.api.openScenario({ id })).scenario;
  }

  /** Another window's steps are no longer known, since it may follow several edits as one. */
  store(window, name, document) {
    this.documents.set(name, document);
    for (const other of this.windows) if (other !== window) other.steps.delete(name);
  }

  accept(window, name, document) {
    const before = this.documents.get(name);
    if (JSON.stringify(before) === JSON.stringify(document)) return;
    const steps = window.stepsOf(name);
    steps.past.push(before);
    steps.future = [];
    this.store(window, name, document);
  }

  /** Every accepted edit is stored, and nothing else is. */
  async expectStored() {
    for (const [name, document] of this.documents)
      await eventually(() => this.stored(name)).toEqual(document);
    const { total } = await this.api.listScenarios({});
    expect(total).toBe(this.scenariosOutOfPlay + this.scenarioNames.length);
  }

  /** The verdict is that of `scenario` in the end. With `isOwn`, it is never another's without a mark. */
  async expectVerdict(window, scenario, { isOwn, isMarked = false }) {
    const result = clashes(scenario) ? undefined : resultOf(scenario);
    const outage = result ? formatOutage(result) : '–';
    const unmarked = [];
    await eventually(async () => {
      const shown = await window.verdict();
      if (!shown.isMarked && shown.outage !== outage) unmarked.push(shown.outage);
      return shown;
    }).toEqual({ outage, isMarked });
    if (isOwn) expect(unmarked, `shown unmarked in place of ${outage}`).toEqual([]);
  }

  async expectShown(window) {
    const { page, app } = window;
    for (const name of this.scenarioNames) {
      const scenario = this.documents.get(name);
      const result = clashes(scenario) ? undefined : resultOf(scenario);
      const line = result ? formatAvailability(result) : 'Unfinished';
      await eventually(() => app.list.getByTitle(name, { exact: true }).innerText()).toContain(line);
    }
    const document = this.documents.get(window.inFront);
    if (window.showsLibrary) {
      const valueOf = (label) => page.getByLabel(label, { exact: true }).inputValue().then(Number);
      await eventually(() => Promise.all(['Laser power', 'Divergence'].map(valueOf))).toEqual([
        document.laserPowerDbm,
        document.divergenceUrad,
      ]);
      await page.getByText(clashes(document) ? 'Saved, unfinished' : 'Saved', { exact: true }).waitFor();
      return;
    }
    await app.title(window.scenario).waitFor();
    await this.expectVerdict(window, document, { isOwn: false });
    await app.chain.getByRole('button', { name: document.nodes[0].name, exact: true }).waitFor();
    await expectTab(window, document);
  }

  async check() {
    await this.expectStored();
    for (const window of this.windows) await this.expectShown(window);
  }
}

async function expectTab({ page, tab }, scenario) {
  const text = () => page.getByRole('tabpanel').innerText();
  if (clashes(scenario)) return eventually(text).not.toMatch(/\de-\d/);
  const result = resultOf(scenario);
  if (tab === 'Report') await eventually(text).toContain(formatOutage(result));
  if (tab === 'Budget') await eventually(text).toContain(`${scenario.nodes[0].name} → HAP A`);
  if (tab !== 'Solve') return;
  const summary =
    result.verdict === 'met' ? /nothing has to change/ : /would meet the target|No single change/;
  await eventually(text).toMatch(summary);
  const dishes = (await text()).matchAll(/(?:London|Croydon): Dish diameter\s+([\d.]+) →/g);
  for (const [, from] of dishes) expect(Number(from)).toBe(scenario.nodes[0].radio.dishDiameterM);
}
