// What a user can do, each with its effect on the model. `pick` draws one of a list at random.
import { withStationsSettled } from '../../../core/scenario/look-ups.ts';
import { replaceAt } from '../../../core/scenario/sections.ts';
import { withEnteredValue } from '../../../core/scenario/site-values.ts';
import ROUTE_FILE from '../../../examples/route.json' with { type: 'json' };
import { projectPath } from '../../support/cli.ts';
import { showInLibrary } from '../../support/library.ts';
import { placesWith } from '../../support/places.ts';
import { typeOver } from '../../support/window.ts';
import { clashes, ROUTE, TERMINAL } from './world.ts';

/** Texts with the value that each stands for. The rest are refused, and most have a valid prefix. */
const POWERS = { '27': 27, '1 W': 30, '100 mW': 20, '330': undefined, '2 V': undefined };
const DIVERGENCES = { '80': 80, '0.12 mrad': 120, '10': 10, '20': 20, '60x': undefined };
const DISHES = { '0.3': 0.3, '2,4': 2.4, '120 cm': 1.2, '120': undefined, '': undefined };

const SCENARIO_FIELDS = [
  { node: 0, label: 'Dish diameter', at: ['nodes', 0, 'radio', 'dishDiameterM'], texts: DISHES },
  {
    node: 0,
    label: 'Height',
    at: ['nodes', 0, 'position', 'heightM'],
    texts: { '1795': 1795, '': undefined },
  },
  {
    node: 0,
    label: 'Latitude',
    at: ['nodes', 0, 'position', 'latitudeDeg'],
    texts: { '51.45': 51.45, '51.6 N': 51.6, '95': undefined },
  },
  { node: 0, label: 'Name', at: ['nodes', 0, 'name'], texts: { Croydon: 'Croydon', ' ': undefined } },
  { node: 1, label: 'Laser power', at: ['nodes', 1, 'optical', 'laserPowerDbm'], texts: POWERS },
  ...Array(3).fill({
    node: 1,
    label: 'Divergence',
    at: ['nodes', 1, 'optical', 'divergenceUrad'],
    texts: DIVERGENCES,
  }),
];
const ITEM_FIELDS = [
  { label: 'Laser power', at: ['laserPowerDbm'], texts: POWERS },
  { label: 'Divergence', at: ['divergenceUrad'], texts: DIVERGENCES },
];
const TABS = ['Route', 'Budget', 'Sweep', 'Solve', 'Compare', 'Report'];

/** A typed height is an entered one. The station's other values follow its height and its position. */
function withTyped(document, at, value) {
  if (!at.includes('position')) return replaceAt(document, at, value);
  const edited =
    at.at(-1) === 'heightM'
      ? withEnteredValue(document, at.slice(0, -1), 'heightM', value)
      : replaceAt(document, at, value);
  return withStationsSettled(edited, placesWith());
}

/** Leaves a draft in a field, and checks that it is previewed and not stored. */
async function startTyping(world, window, { node, label, at, texts }, text, log) {
  const { page, app, inFront: name } = window;
  const stored = world.documents.get(name);
  log(`types "${text}" into ${label} of ${name}`);
  if (node !== undefined) await app.select(stored.nodes[node].name);
  const field = page.getByLabel(label, { exact: true });
  await typeOver(field, text, null);
  const typed = texts[text] === undefined ? undefined : withTyped(stored, at, texts[text]);
  if (!window.showsLibrary) {
    const isPreviewed = typed !== undefined && !clashes(typed);
    const isMarked = !isPreviewed && !clashes(stored);
    await world.expectVerdict(window, isPreviewed ? typed : stored, { isOwn: true, isMarked });
  }
  await world.expectStored();
  return { field, typed };
}

async function type(world, window, pick, log) {
  const name = window.inFront;
  const choice = pick(window.showsLibrary ? ITEM_FIELDS : SCENARIO_FIELDS);
  const { field, typed } = await startTyping(world, window, choice, pick(Object.keys(choice.texts)), log);
  const ending = pick(['Enter', 'Enter', 'Tab', 'Escape', changeTab, changeScenario, visitLibrary, reload]);
  if (typed && ending !== 'Escape') world.accept(window, name, typed);
  if (typeof ending === 'string') {
    log(`presses ${ending}`);
    await field.press(ending);
  } else await ending(world, window, pick, log);

  // Refused text stays in its field until it is given up, which must undo nothing else.
  const refused = window.page.locator('input:invalid');
  if (!typed && (await refused.count()) > 0) {
    await world.expectStored();
    await refused.press(pick(['Escape', 'ControlOrMeta+z']));
  }
}

async function step(world, window, log, [from, to], keys) {
  const steps = window.stepsOf();
  if (steps[from].length === 0) return;
  log(`presses ${keys}`);
  steps[to].push(world.documents.get(window.inFront));
  world.store(window, window.inFront, steps[from].pop());
  await window.page.keyboard.press(keys);
  if (!window.showsLibrary)
    await world.expectVerdict(window, world.documents.get(window.inFront), { isOwn: true });
}

const undo = (world, window, _pick, log) => step(world, window, log, ['past', 'future'], 'ControlOrMeta+z');
const redo = (world, window, _pick, log) =>
  step(world, window, log, ['future', 'past'], 'ControlOrMeta+Shift+z');

async function changeTab(_world, window, pick, log) {
  window.tab = pick([...TABS, 'Solve', 'Report']);
  window.showsLibrary = false;
  log(`turns to ${window.tab}`);
  await window.page.keyboard.press(`ControlOrMeta+${TABS.indexOf(window.tab) + 1}`);
}

async function changeScenario(world, window, pick, log) {
  window.scenario = pick(world.scenarioNames);
  window.showsLibrary = false;
  log(`opens ${window.scenario}`);
  await window.app.open(window.scenario);
}

async function visitLibrary(_world, window, _pick, log) {
  window.showsLibrary = !window.showsLibrary;
  log(window.showsLibrary ? 'enters the library' : 'leaves the library');
  if (window.showsLibrary) await showInLibrary(window.page, 'Optical terminals', TERMINAL);
  else await window.page.keyboard.press('ControlOrMeta+l');
}

/** A reloaded window comes back to where either window was last, so it is then sent somewhere known. */
async function reload(world, window, pick, log) {
  log('reloads');
  await window.page.reload();
  await window.app.verdict.waitFor();
  window.steps.clear();
  await changeScenario(world, window, pick, log);
  await changeTab(world, window, pick, log);
}

async function importScenario(world, window, _pick, log) {
  const copies = world.scenarioNames.filter((name) => /^London to Paris \(\d+\)$/.test(name)).length;
  if (copies >= 2) return;
  const name = `${ROUTE} (${copies + 2})`;
  log(`imports ${name}`);
  const chooser = window.page.waitForEvent('filechooser');
  await window.app.menu('File', 'Import scenarios…');
  await (await chooser).setFiles(projectPath('examples/route.json'));
  await window.app.title(name).waitFor();
  await window.page.getByRole('button', { name: 'Dismiss' }).last().click();
  world.documents.set(name, { ...ROUTE_FILE, name });
  Object.assign(window, { scenario: name, showsLibrary: false });
}

/** The other window saves while this one is typing. Neither edit may be lost. */
async function collide(world, window, _pick, log) {
  const other = world.windows.find((each) => each !== window);
  const name = window.scenario;
  const copyName = `${name} (conflict copy)`;
  if (window.showsLibrary || world.documents.has(copyName)) return;
  await changeScenario(
    world,
    other,
    () => name,
    (line) => log(`(the other) ${line}`),
  );
  await world.check();

  const { heightM } = world.documents.get(name).nodes[0].position;
  const heightField = (value) => ({ ...SCENARIO_FIELDS[1], texts: { [value]: value } });
  const mine = await startTyping(world, window, heightField(heightM + 1), String(heightM + 1), log);
  const theirs = await startTyping(world, other, heightField(heightM + 2), String(heightM + 2), log);
  log('both press Enter, the other first');
  await theirs.field.press('Enter');
  world.accept(other, name, theirs.typed);
  await world.expectStored();
  await mine.field.press('Enter');
  world.documents.set(copyName, { ...mine.typed, name: copyName });
  window.scenario = copyName;
}

export const ACTIONS = [
  ...Array(8).fill(type),
  ...[undo, undo, undo, undo, redo, redo, changeTab, changeTab, changeScenario, visitLibrary],
  ...[reload, importScenario, collide],
];
