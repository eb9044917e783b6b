/** What an import is listed as: its one file, or `3 sounding files`. */
export function importLabel(fileNames: readonly string[], plural: string): string {
  const [first, ...others] = fileNames;
  return first !== undefined && others.length === 0 ? first : `${fileNames.length} ${plural}`;
}
