// Tags and keys are those of the OGC GeoTIFF standard 1.1, with GDAL's for voids, scale and unit.
import { fromArrayBuffer, type GeoTIFFImage } from 'geotiff';
import { InputError } from '../../core/errors.ts';
import type { TerrainTile } from '../../core/geometry/terrain.ts';
import { quoted } from '../../core/notation/display.ts';
import { checkedHeights, type Reserve } from './heights.ts';
import { mapGridOf, type GridKeys } from './map-grid.ts';

interface GeoKeys extends GridKeys {
  readonly GTRasterTypeGeoKey?: number;
  readonly VerticalCSTypeGeoKey?: number;
  readonly VerticalUnitsGeoKey?: number;
}

type BandMetadata = Partial<Record<'SCALE' | 'OFFSET' | 'UNITTYPE', string>>;

const PIXEL_IS_POINT = 2;
const FOOT_M = 0.3048;
/** The foot and the US survey foot, and NAVD88 heights in each. They differ by 2 mm in a kilometre. */
const CODES_IN_FEET = [9002, 9003, 8228, 6360];
const USE_A_MODEL = 'Use an elevation model, such as SRTM or Copernicus DEM.';

const damaged = (): InputError =>
  new InputError(
    'The TIFF is damaged, cut short or packed in an unknown way. Download it again, or save it from a GIS with Deflate compression.',
  );

/** From a column and row to the map: x = x0 + column · xColumn + row · xRow, and y alike. */
function placementOf({ fileDirectory }: GeoTIFFImage) {
  const matrix = fileDirectory.getValue('ModelTransformation');
  const [xColumn = 0, xRow = 0, , x0 = 0, yColumn = 0, yRow = 0, , y0 = 0] = matrix ?? [];
  if (matrix) return { x0, xColumn, xRow, y0, yColumn, yRow };
  const [column = 0, row = 0, , x = 0, y = 0] = fileDirectory.getValue('ModelTiepoint') ?? [];
  const [width = 0, height = 0] = fileDirectory.getValue('ModelPixelScale') ?? [];
  return { x0: x - column * width, xColumn: width, xRow: 0, y0: y + row * height, yColumn: 0, yRow: -height };
}

function metresPerUnit(keys: GeoKeys, { UNITTYPE: unit = '' }: BandMetadata): number {
  const isCodedInFeet = CODES_IN_FEET.includes(keys.VerticalUnitsGeoKey ?? keys.VerticalCSTypeGeoKey ?? 0);
  if (isCodedInFeet || /f(?:oo|ee)?t/i.test(unit)) return FOOT_M;
  if (/^(?:m|met(?:re|er)s?|)$/i.test(unit)) return 1;
  throw new InputError(`Its values are in ${quoted(unit)}, not in metres or feet. ${USE_A_MODEL}`);
}

/** The package takes the missing end of a file for zeros. */
async function requireWhole({ fileDirectory, isTiled }: GeoTIFFImage, sizeBytes: number): Promise<void> {
  const offsets = await fileDirectory.loadValue(isTiled ? 'TileOffsets' : 'StripOffsets');
  const counts = await fileDirectory.loadValue(isTiled ? 'TileByteCounts' : 'StripByteCounts');
  if (!offsets || !counts) throw damaged();
  if (Array.from(offsets).some((offset, block) => offset + Number(counts[block]) > sizeBytes))
    throw damaged();
}

async function readImage(bytes: Uint8Array, name: string, reserve: Reserve): Promise<TerrainTile> {
  const isAlone = bytes.length === bytes.buffer.byteLength;
  const image = await (
    await fromArrayBuffer((isAlone ? bytes : new Uint8Array(bytes)).buffer as ArrayBuffer)
  ).getImage();
  await requireWhole(image, bytes.length);
  // A second band may mark the voids. Eight bits hold shading or classes, but no range of heights.
  if (image.getSamplesPerPixel() > 2 || image.getBitsPerSample() <= 8)
    throw new InputError(
      `This is a picture, such as a map or shaded relief, and holds no heights. ${USE_A_MODEL}`,
    );

  const keys: GeoKeys | null = image.getGeoKeys();
  const { x0, xColumn, xRow, y0, yColumn, yRow } = placementOf(image);
  const area = xColumn * yRow - xRow * yColumn;
  if (keys?.GTModelTypeGeoKey === undefined || area === 0)
    throw new InputError(
      'This TIFF does not say where it lies. Save it from a GIS as a GeoTIFF, with its coordinate system.',
    );
  const [columns, rows] = [image.getWidth(), image.getHeight()];
  const grid = mapGridOf(keys, x0 + (columns * xColumn + rows * xRow) / 2);
  const band: BandMetadata = (await image.getGDALMetadata(0)) ?? {};
  const unitM = metresPerUnit(keys, band);
  reserve(columns * rows);

  const values = await image.readRasters({ samples: [0], interleave: true });
  const heightsM = values instanceof Float32Array ? values : new Float32Array(values);
  const [noData, scale, offset] = [image.getGDALNoData() ?? NaN, band.SCALE ?? 1, band.OFFSET ?? 0].map(
    Number,
  ) as [number, number, number];
  const voidValue = Math.fround(noData);
  for (let index = 0; index < heightsM.length; index++) {
    const value = heightsM[index]!;
    heightsM[index] = value === voidValue ? NaN : (value * scale + offset) * unitM;
  }
  const toCentre = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0 : 0.5;
  return {
    name,
    columns,
    rows,
    heightsM: checkedHeights(heightsM),
    spacingM: Math.hypot(xRow, yRow) * grid.metresPerUnit,
    marginCells: 0.5,
    cellAt(latitudeDeg, longitudeDeg) {
      const [x, y] = grid.project(latitudeDeg, longitudeDeg);
      return [
        ((x - x0) * yRow - (y - y0) * xRow) / area - toCentre,
        ((y - y0) * xColumn - (x - x0) * yColumn) / area - toCentre,
      ];
    },
  };
}

export function readGeoTiff(bytes: Uint8Array, name: string, reserve: Reserve): Promise<TerrainTile> {
  return readImage(bytes, name, reserve).catch((error: unknown) => {
    throw error instanceof InputError ? error : damaged();
  });
}
