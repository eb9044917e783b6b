import { InputError } from '../../../core/errors.ts';
import { previewSites } from '../../../formats/sites/read-sites.ts';

/** The preview of a list that has no problems; otherwise they are thrown. */
export function readSites(source, corrections?) {
  const { sites, problems, notes } = previewSites(source, corrections);
  if (problems.length > 0) throw new InputError(problems);
  return { sites, notes };
}
