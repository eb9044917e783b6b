// Writes the manual's reference from the catalogue. `npm test -- test/docs --update` refreshes docs/reference/inputs.md.
import { GOAL, RATE_GOAL } from '../core/scenario/catalogue/goal.ts';
import { MODCOD, MODEM_TABLE } from '../core/scenario/catalogue/modem.ts';
import { OPTICAL_TERMINAL, PLANNED_OPTICAL_HOP } from '../core/scenario/catalogue/optical.ts';
import { PLANNED_RADIO_HOP } from '../core/scenario/catalogue/radio-hop.ts';
import { RADIO_TERMINAL } from '../core/scenario/catalogue/radio.ts';
import { NODE_RELIABILITY } from '../core/scenario/catalogue/redundancy.ts';
import { GROUND_POSITION, PLATFORM_POSITION } from '../core/scenario/catalogue/sites.ts';
import { STATED_OPTICAL_HOP, STATED_RADIO_HOP } from '../core/scenario/catalogue/stated.ts';
import { AIR_STATE, GROUND_CLIMATE, MEASURED_AIR } from '../core/scenario/catalogue/weather.ts';
import { catalogueBounds } from '../core/scenario/limits.ts';
import { withUnit, type Group, type Parameter, isChoice, isList } from '../core/scenario/parameter.ts';

const GROUPS: Readonly<Record<string, Group>> = {
  Scenario: { ...GOAL, ...RATE_GOAL },
  'Stated radio hop': STATED_RADIO_HOP,
  'Stated optical hop': STATED_OPTICAL_HOP,
  'Planned radio hop': PLANNED_RADIO_HOP,
  'Modem table: `modemTable` and `downlinkModemTable`': MODEM_TABLE,
  'Each of a modem table’s `modcods`': MODCOD,
  'Planned optical hop': PLANNED_OPTICAL_HOP,
  'Ground station: `position`': GROUND_POSITION,
  'Platform: `position`': PLATFORM_POSITION,
  'Failures of a station or platform': NODE_RELIABILITY,
  'Radio terminal: `radio`': RADIO_TERMINAL,
  'Optical terminal: `optical`': OPTICAL_TERMINAL,
  'Ground climate: `climate`': GROUND_CLIMATE,
  'State of the upper air': AIR_STATE,
  'Upper air from soundings': MEASURED_AIR,
};

const INTRODUCTION = `# Inputs

Every input of a [scenario](../scenarios.md), generated from the catalogue in \`core/scenario/catalogue\`. A file must give each
one, except those marked optional and those that are not in effect. "Practical" bounds mark what an engineer can choose:
[advice](../advice.md#limits) stays within them, unless the scenario has limits of its own.`;

function describeRange(parameter: Parameter): string {
  if (isChoice(parameter))
    return Object.keys(parameter.options)
      .map((option) => `\`${option}\``)
      .join(', ');
  const range = `${parameter.min} to ${withUnit(parameter.max, parameter.unit)}`;
  if (isList(parameter)) return `A list of up to ${parameter.maxCount}, each ${range}`;
  return parameter.whenEmpty === undefined ? range : `${range}, or \`null\` (${parameter.whenEmpty})`;
}

/** A radio terminal serves on the ground or on a platform. Any other group has one place. */
function describePractical(parameter: Parameter, group: Group): string {
  const [ground, aloft] = (['ground', 'platform'] as const).map((kind) => {
    const bounds = catalogueBounds(parameter, { kind });
    return bounds ? `${bounds.min} to ${bounds.max}` : '';
  }) as [string, string];
  if (group === RADIO_TERMINAL && aloft !== ground) return `${ground}; on a platform, ${aloft}`;
  return group === PLATFORM_POSITION ? aloft : ground;
}

function row([key, parameter]: [string, Parameter], group: Group): string {
  const { label, help, when, optional, platformOnly } = parameter;
  const notes = [
    `**${label}.** ${help}`,
    ...(when ? [`In effect when \`${when[0]}\` is \`${when.slice(1).join('` or `')}\`.`] : []),
    ...(platformOnly ? ['Platforms only.'] : []),
    ...(optional ? ['Optional.'] : []),
  ];
  return `| \`${key}\` | ${describeRange(parameter)} | \`${isList(parameter) ? '[]' : String(parameter.default)}\` | ${describePractical(parameter, group)} | ${notes.join(' ')} |`;
}

export function inputsPage(): string {
  const sections = Object.entries(GROUPS).map(([title, group]) =>
    [
      `## ${title}\n`,
      '| Key | Accepted | Default | Practical | Meaning |',
      '| --- | --- | --- | --- | --- |',
      ...Object.entries(group).map((entry) => row(entry, group)),
    ].join('\n'),
  );
  return `${[INTRODUCTION, ...sections].join('\n\n')}\n`;
}
