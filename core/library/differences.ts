import { cellText, labelWithUnit } from '../../presentation/views/table-view.ts';
import { inputCell, NONE, unitOf } from '../../presentation/views/cells.ts';
import { formsOf } from './forms.ts';
import { soundingIdsOfItem, type Item } from './item.ts';

export interface Difference {
  readonly label: string;
  readonly here: string;
  readonly inLibrary: string;
}

function inputsOf(item: Item): Map<string, { label: string; text: string }> {
  return new Map(
    formsOf(item).flatMap(({ title, path, fields }) =>
      fields.map((field) => {
        const input = labelWithUnit({ label: field.parameter.label, unit: unitOf(field) });
        const label = path === '' ? input : `${title}: ${input}`;
        return [`${path}.${field.key}`, { label, text: cellText(inputCell(field)) }] as const;
      }),
    ),
  );
}

function soundingDifferences(here: Item, inLibrary: Item): Difference[] {
  const [mine, theirs] = [soundingIdsOfItem(here), soundingIdsOfItem(inLibrary)];
  if (mine.toSorted().join() === theirs.toSorted().join()) return [];
  const others = mine.length === theirs.length ? ', not the same ones' : '';
  return [{ label: 'Soundings', here: String(mine.length), inLibrary: `${theirs.length}${others}` }];
}

/** The inputs in effect on which two items of one kind disagree. Names do not count. */
export function differencesBetween(here: Item, inLibrary: Item): Difference[] {
  const [mine, theirs] = [inputsOf(here), inputsOf(inLibrary)];
  const inputs = [...new Map([...mine, ...theirs])].map(([key, { label }]) => ({
    label,
    here: mine.get(key)?.text ?? NONE,
    inLibrary: theirs.get(key)?.text ?? NONE,
  }));
  return [
    ...inputs.filter((input) => input.here !== input.inLibrary),
    ...soundingDifferences(here, inLibrary),
  ];
}
