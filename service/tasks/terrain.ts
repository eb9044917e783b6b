import { groundAt } from '../../core/geometry/terrain.ts';
import type { OnProgress } from '../../core/progress.ts';
import { surveyTerrain, type TerrainRequest, type TerrainSurvey } from '../../core/scenario/horizon.ts';
import type { InputFile } from '../files/staged-files.ts';
import { readTerrain } from '../files/terrain-files.ts';

/** Reading a file takes about as long as this many degrees of a horizon. */
const DEGREES_PER_FILE = 60;

/** Null for a station that is outside the tiles. If they all are, it throws. */
export async function surveyStations(
  { files, stations }: { readonly files: readonly InputFile[]; readonly stations: readonly TerrainRequest[] },
  onProgress: OnProgress,
): Promise<(TerrainSurvey | null)[]> {
  const reading = DEGREES_PER_FILE * files.length;
  const total = reading + 360 * stations.length;
  const terrain = await readTerrain(files, (count) => onProgress({ done: DEGREES_PER_FILE * count, total }));
  const isInside = ({ position }: TerrainRequest) =>
    groundAt(terrain, position.latitudeDeg, position.longitudeDeg) !== 'outside';
  return stations.map((station, index) =>
    isInside(station) || !stations.some(isInside)
      ? surveyTerrain(terrain, station, (deg) => onProgress({ done: reading + 360 * index + deg, total }))
      : null,
  );
}
