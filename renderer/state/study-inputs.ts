// Which version of the open scenario a preview, a study or an export is made from.
import { InputError } from '../../core/errors.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { describeUnfinished } from '../../core/scenario/parse.ts';
import { firstRefused } from '../ui/field.ts';
import { Refusal } from '../ui/toasts.svelte.ts';
import { session } from './session.svelte.ts';

/** Its name and notes are no inputs. */
export const inputsOf = (scenario: Scenario | undefined) => scenario && { ...scenario, name: '', notes: '' };

/** The one that the verdict is of. If that is unfinished, the Planner refuses it and names the clash. */
export function previewedScenario(): Scenario | undefined {
  return session.editor?.computable ?? session.scenario;
}

/** A field shows text that `previewedScenario` does not have, because it is refused or clashes. */
export function isPreviewBehindFields(): boolean {
  return session.editor?.hasRefusedText === true || previewedScenario() !== session.preview;
}

/** Why nothing may be started from the open scenario while a field shows a value that it does not have. */
export function refusalOnScreen(): string | undefined {
  const refused = firstRefused(session.editor?.drafts ?? []);
  if (!refused) return undefined;
  const cure = refused.isDiscardedByEscape ? 'Correct it, or press Escape in it,' : 'Correct it';
  return `An input has been refused: ${refused.label}. ${cure} and try again.`;
}

/** Takes any text being typed. Throws rather than give values that are not those on screen. */
export function scenarioOnScreen(): Scenario {
  const { editor } = session;
  if (!editor) throw new InputError('No scenario is open.');
  editor.finishDrafts();
  const refusal = refusalOnScreen();
  if (refusal !== undefined) throw new Refusal(refusal, () => refusalOnScreen() === refusal);
  if (editor.isUnfinished) {
    const isStillSo = () => session.editor === editor && editor.isUnfinished;
    throw new Refusal(describeUnfinished(editor.document, editor.problems), isStillSo);
  }
  return editor.document;
}
