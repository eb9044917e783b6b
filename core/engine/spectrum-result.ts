// What a result says of spectrum and of eye safety. None of it bears on the verdict.
import type { Band } from '../spectrum/bands.ts';
import type { Emission, Misfit } from '../spectrum/fit.ts';
import type { DownlinkBeam, MaskMargin } from '../spectrum/flux-density.ts';
import type { Region } from '../spectrum/region.ts';

export interface BandUse extends Emission {
  readonly fits: boolean;
  readonly misfit: Misfit | null;
  /** Those that it lies in, or else those at its centre. */
  readonly bands: readonly Band[];
}

export interface FluxResult {
  readonly beam: DownlinkBeam;
  readonly isTracking: boolean;
  /** Under the lowest mask; null where the band has none. A lower bound where the beamwidth is not known. */
  readonly leastMarginDb: number | null;
  /** Least margin first. */
  readonly masks: readonly MaskMargin[];
}

export interface RadioSpectrum {
  readonly hopId: string;
  readonly stationName: string;
  readonly platformName: string;
  readonly platformAltitudeKm: number;
  /** Both 1 and 3 where the position alone cannot tell. */
  readonly regions: readonly Region[];
  readonly uplink: BandUse;
  readonly downlink: BandUse;
  /** Of the downlink; null with no line of sight. */
  readonly flux: FluxResult | null;
}

/** One transmitting terminal. The last three are null at a wavelength whose limit is not known. */
export interface LaserHazard {
  readonly hopId: string;
  readonly name: string;
  readonly wavelengthNm: number;
  /** Leaving the aperture. */
  readonly powerW: number;
  readonly permissibleExposureWM2: number | null;
  readonly hazardDistanceM: number | null;
  readonly binocularHazardDistanceM: number | null;
}

/** Of the planned hops, at their nominal positions. */
export interface SpectrumResult {
  readonly radios: readonly RadioSpectrum[];
  readonly lasers: readonly LaserHazard[];
}
