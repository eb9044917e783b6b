// A spherical wave carried through phase screens. Measured across in the receiver's metres it is a plane wave on a
// periodic grid, so every point of the last plane is a sample.
import { jinc } from '../../math/bessel.ts';
import { frequencyAt, loadFourierGrids, type FourierGrid } from '../../math/fourier-grid.ts';
import type { RandomSource } from '../../math/random.ts';
import { SAMPLE_SPACING, widthM, type Grid } from './grid.ts';
import { phaseSpectrum, type LayeredAir } from './layered-air.ts';

/** How far a screen has moved from where it was drawn, in the receiver's metres. */
export type Shift = readonly [acrossM: number, upM: number];

/** A screen holds its phases in this many steps to the turn, which takes a quarter of the memory of their phasors. */
const PHASE_STEPS = 2 ** 16;
const PROFILE_STEPS_PER_CYCLE = 8;

/** A function of the frequency's size at each pair of frequencies from 0 to `most`, from a table along one axis. */
function radialTable(most: number, valueAt: (frequency: number) => number): Float32Array {
  const profile = Float64Array.from({ length: 1.5 * most * PROFILE_STEPS_PER_CYCLE }, (_, step) =>
    valueAt(step / PROFILE_STEPS_PER_CYCLE),
  );
  const table = new Float32Array((most + 1) ** 2);
  for (let row = 0, at = 0; row <= most; row++) {
    for (let column = 0; column <= most; column++, at++) {
      const place = PROFILE_STEPS_PER_CYCLE * Math.sqrt(row * row + column * column);
      const step = Math.floor(place);
      table[at] = profile[step]! + (place - step) * (profile[step + 1]! - profile[step]!);
    }
  }
  return table;
}

export class SplitStep {
  readonly air: LayeredAir;
  readonly grid: Grid;
  readonly #field: FourierGrid;
  /** Twice as fine as the field, or its square would alias and small apertures would get negative power. */
  readonly #intensity: FourierGrid;
  readonly #received: FourierGrid;
  readonly #phasors = new Float32Array(2 * PHASE_STEPS);
  readonly #screens: Uint16Array[];
  /** The rms of each screen's spectrum, in steps of phase. */
  readonly #amplitudes: Float32Array[];
  readonly #apertures = new Map<number, Float32Array>();

  static async create(air: LayeredAir, grid: Grid): Promise<SplitStep> {
    return new SplitStep(air, grid, await loadFourierGrids());
  }

  private constructor(air: LayeredAir, grid: Grid, makeGrid: (size: number) => FourierGrid) {
    this.air = air;
    this.grid = grid;
    this.#field = makeGrid(grid.size);
    this.#intensity = makeGrid(2 * grid.size);
    this.#received = makeGrid(grid.size / SAMPLE_SPACING);
    for (let step = 0; step < PHASE_STEPS; step++) {
      this.#phasors[2 * step] = Math.cos((2 * Math.PI * step) / PHASE_STEPS);
      this.#phasors[2 * step + 1] = Math.sin((2 * Math.PI * step) / PHASE_STEPS);
    }
    const cyclePerM = (2 * Math.PI) / widthM(grid);
    this.#screens = air.fractions.map(() => new Uint16Array(grid.size ** 2));
    this.#amplitudes = air.fractions.map((fraction) => {
      const spectrum = phaseSpectrum(air, fraction);
      const rmsRad = (frequency: number) =>
        frequency === 0 ? 0 : cyclePerM * Math.sqrt(spectrum(cyclePerM * frequency));
      return radialTable(grid.size / 2, (frequency) => (PHASE_STEPS * rmsRad(frequency)) / (2 * Math.PI));
    });
  }

  /** New air. One transform gives two screens, in its real and its imaginary part. */
  drawScreens(random: RandomSource): void {
    const { size, stride, values } = this.#field;
    for (let layer = 0; layer < this.#screens.length; layer += 2) {
      this.#drawSpectra(random, this.#amplitudes[layer]!, this.#amplitudes[layer + 1]!);
      this.#field.transform('inverse');
      const [first, second] = [this.#screens[layer]!, this.#screens[layer + 1]!];
      // The array drops whole turns. The offset makes its truncation round, and alike on both sides of zero.
      const offset = 2 ** 30 + 0.5;
      for (let row = 0, to = 0; row < size; row++) {
        for (let at = row * stride, end = at + 2 * size; at < end; at += 2, to++) {
          first[to] = values[at]! + offset;
          second[to] = values[at + 1]! + offset;
        }
      }
    }
  }

  /** A + iB, for two real screens' spectra A and B. Each has the conjugate of its value at the opposite frequency. */
  #drawSpectra(random: RandomSource, first: Float32Array, second: Float32Array): void {
    const { size, stride, values } = this.#field;
    const half = size / 2;
    for (let row = 0; row <= half; row++) {
      const oppositeRow = (size - row) % size;
      const columns = row === oppositeRow ? half + 1 : size;
      for (let column = 0; column < columns; column++) {
        const radial = row * (half + 1) + (column <= half ? column : size - column);
        const a = Math.SQRT1_2 * first[radial]!;
        const b = Math.SQRT1_2 * second[radial]!;
        const aRe = a * random.normal();
        const aIm = a * random.normal();
        const bRe = b * random.normal();
        const bIm = b * random.normal();
        const here = row * stride + 2 * column;
        const opposite = oppositeRow * stride + 2 * ((size - column) & (size - 1));
        values[here] = aRe - bIm;
        values[here + 1] = aIm + bRe;
        values[opposite] = aRe + bIm;
        values[opposite + 1] = bRe - aIm;
      }
    }
  }

  /** Sends the wave through the screens, each moved by its shift. `look` may read the intensity at points of the grid. */
  propagate(
    shifts: readonly Shift[],
    look?: (intensityAt: (row: number, column: number) => number) => void,
  ): void {
    const { fractions, fresnelLengthM } = this.air;
    const { size, stride, values } = this.#field;
    for (let at = 0; at < values.length; at += 2) {
      values[at] = 1;
      values[at + 1] = 0;
    }
    const cyclePerM = (2 * Math.PI) / widthM(this.grid);
    fractions.forEach((fraction, layer) => {
      this.#cross(this.#screens[layer]!);
      const fresnelM2 = (fresnelLengthM ** 2 * (1 / fraction - 1 / (fractions[layer + 1] ?? 1))) / 2;
      // Moving the wave against a screen is moving the screen, and in the spectrum it costs nothing.
      const along = (axis: 0 | 1) => {
        const shiftM = shifts[layer]![axis] - (shifts[layer + 1]?.[axis] ?? 0);
        return (frequency: number) => -cyclePerM * frequency * (cyclePerM * frequency * fresnelM2 + shiftM);
      };
      // Fresnel's propagator is one factor along the rows times another along the columns.
      // Each step leaves the two exchanged, and the next turns them back.
      const [first, second] = layer % 2 === 0 ? ([0, 1] as const) : ([1, 0] as const);
      this.#field.turnRowSpectra(along(first));
      this.#field.transpose();
      this.#field.turnRowSpectra(along(second));
    });
    look?.((row, column) => {
      const at = (row & (size - 1)) * stride + 2 * (column & (size - 1));
      return values[at]! ** 2 + values[at + 1]! ** 2;
    });
    this.#square();
  }

  #cross(screen: Uint16Array): void {
    const { size, stride, values } = this.#field;
    const phasors = this.#phasors;
    for (let row = 0, from = 0; row < size; row++) {
      for (let at = row * stride, end = at + 2 * size; at < end; at += 2, from++) {
        const phase = 2 * screen[from]!;
        const cos = phasors[phase]!;
        const sin = phasors[phase + 1]!;
        const re = values[at]!;
        const im = values[at + 1]!;
        values[at] = re * cos - im * sin;
        values[at + 1] = re * sin + im * cos;
      }
    }
  }

  /** Leaves the spectrum of the intensity, scaled to a mean of 1 for a wave that has lost nothing. */
  #square(): void {
    const [field, fine] = [this.#field, this.#intensity];
    field.transform('forward');
    const [from, to] = [field.values, fine.values];
    const { size } = field;
    to.fill(0);
    for (let row = 0; row < size; row++) {
      const source = row * field.stride;
      const target = ((frequencyAt(row, size) + fine.size) % fine.size) * fine.stride;
      to.set(from.subarray(source, source + size), target);
      to.set(from.subarray(source + size, source + 2 * size), target + 3 * size);
    }
    fine.transformRows('inverse', 0, size / 2);
    fine.transformRows('inverse', fine.size - size / 2);
    fine.transpose();
    fine.transformRows('inverse');
    const scale = 1 / (size ** 4 * fine.size ** 2);
    for (let at = 0; at < to.length; at += 2) {
      to[at] = scale * (to[at]! * to[at]! + to[at + 1]! * to[at + 1]!);
      to[at + 1] = 0;
    }
    fine.transform('forward');
  }

  /** The power in an aperture over its mean, with the aperture at each sampled point of the last plane, row by row. */
  receivedPower(
    apertureDiameterM: number,
    power: Float32Array = new Float32Array(this.#received.size ** 2),
  ): Float32Array {
    const [fine, coarse] = [this.#intensity, this.#received];
    const [spectrum, folded] = [fine.values, coarse.values];
    const disc = this.#apertureSpectrum(apertureDiameterM);
    const { size } = this.grid;
    const wrap = coarse.size - 1;
    // Folding a spectrum is sampling. A real signal's lower half is the conjugate of its upper, so that counts twice.
    folded.fill(0);
    for (let row = 0; row < size; row++) {
      const weight = row === 0 ? 1 : 2;
      const [source, target, radial] = [row * fine.stride, (row & wrap) * coarse.stride, row * (size + 1)];
      for (let column = 0; column < 2 * size; column++) {
        const gain = weight * disc[radial + (column < size ? column : 2 * size - column)]!;
        const at = target + 2 * (column & wrap);
        folded[at]! += gain * spectrum[source + 2 * column]!;
        folded[at + 1]! += gain * spectrum[source + 2 * column + 1]!;
      }
    }
    coarse.transform('inverse');
    for (let row = 0, to = 0; row < coarse.size; row++)
      for (let column = 0; column < coarse.size; column++)
        power[to++] = folded[row * coarse.stride + 2 * column]!;
    return power;
  }

  #apertureSpectrum(diameterM: number): Float32Array {
    const spectrum =
      this.#apertures.get(diameterM) ??
      radialTable(this.grid.size, (frequency) => jinc((Math.PI * frequency * diameterM) / widthM(this.grid)));
    this.#apertures.set(diameterM, spectrum);
    return spectrum;
  }
}
