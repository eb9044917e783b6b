import { readFile } from 'node:fs/promises';
import type { Terrain, TerrainTile } from '../../core/geometry/terrain.ts';
import { heightBudget, TERRAIN_LIMITS } from '../../formats/terrain/heights.ts';
import { explainFileError, namingFile } from './file-errors.ts';
import { tooLarge, type InputFile } from './staged-files.ts';

/** `onFile` is told how many files have been read. */
export async function readTerrain(
  files: readonly InputFile[],
  onFile?: (done: number) => void,
): Promise<Terrain> {
  const oversized = files.find(({ sizeBytes }) => sizeBytes > TERRAIN_LIMITS.fileBytes);
  if (oversized) throw tooLarge(oversized.name, TERRAIN_LIMITS.fileBytes);
  const { readTerrainFile } = await import('../../formats/terrain/read-terrain.ts');
  const reserve = heightBudget();
  const tiles: TerrainTile[] = [];
  for (const [index, { name, path }] of files.entries()) {
    try {
      tiles.push(...(await readTerrainFile(name, await readFile(path), reserve)));
    } catch (error) {
      throw explainFileError(namingFile(name, error), 'read', name);
    }
    onFile?.(index + 1);
  }
  return tiles.sort((a, b) => a.spacingM - b.spacingM);
}
