// SRTM's format: a square of big-endian 16-bit metres, north row first. Only its name tells where it lies.
import { InputError } from '../../core/errors.ts';
import type { TerrainTile } from '../../core/geometry/terrain.ts';
import { formatCount } from '../../core/notation/display.ts';
import { checkedHeights, eastOfDeg, METRES_PER_DEGREE, type Reserve } from './heights.ts';

const SIDES = [1201, 3601];
const CORNER = /([NS])(\d\d)[ _-]?([EW])(\d\d\d)(?!\d)/i;

export const hgtSideOf = (sizeBytes: number): number | undefined =>
  SIDES.find((side) => sizeBytes === 2 * side ** 2);

function cornerOf(names: readonly string[]) {
  const match = names.map((name) => CORNER.exec(name.toUpperCase())).find(Boolean) ?? [];
  const [name = '', northSouth, latitude, eastWest, longitude] = match;
  const southDeg = (northSouth === 'S' ? -1 : 1) * Number(latitude);
  const westDeg = (eastWest === 'W' ? -1 : 1) * Number(longitude);
  if (southDeg >= -90 && southDeg < 90 && Math.abs(westDeg) <= 180) return { name, southDeg, westDeg };
  throw new InputError(
    'An SRTM tile is placed by its name, and this one has no south-west corner in it. Give it back a name like N42E001.hgt.',
  );
}

/** `names` are the file's own, and then that of any archive that it came in. */
export function readHgt(bytes: Uint8Array, names: readonly string[], reserve: Reserve): TerrainTile {
  const side = hgtSideOf(bytes.length);
  if (side === undefined) {
    const sizes = SIDES.map((each) => formatCount(2 * each ** 2)).join(' or ');
    throw new InputError(
      `It has ${formatCount(bytes.length)} bytes, but an SRTM tile has ${sizes}. It may be cut short: download it again.`,
    );
  }
  const { name, southDeg, westDeg } = cornerOf(names);
  reserve(side ** 2);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const heightsM = new Float32Array(side ** 2);
  for (let index = 0; index < heightsM.length; index++) heightsM[index] = view.getInt16(2 * index);
  const perDegree = side - 1;
  return {
    name,
    columns: side,
    rows: side,
    heightsM: checkedHeights(heightsM),
    spacingM: METRES_PER_DEGREE / perDegree,
    marginCells: 0,
    cellAt: (latitudeDeg, longitudeDeg) => [
      eastOfDeg(longitudeDeg, westDeg) * perDegree,
      (southDeg + 1 - latitudeDeg) * perDegree,
    ],
  };
}
