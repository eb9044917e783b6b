import type { Colour, Series, Tone } from './chart.ts';

export type ThemeName = 'light' | 'dark';

export interface Palette extends Readonly<Record<Tone, string>> {
  readonly background: string;
  readonly grid: string;
  readonly axis: string;
  /** After Okabe and Ito's colours for colour-blind readers, adjusted to stand out from the background. */
  readonly series: readonly string[];
}

export const PALETTES: Readonly<Record<ThemeName, Palette>> = {
  light: {
    background: '#ffffff',
    grid: '#e8ebf0',
    axis: '#b4bdca',
    strong: '#1b2330',
    muted: '#566173',
    good: '#12875a',
    bad: '#c8372d',
    series: ['#0072b2', '#d55e00', '#009e73', '#b8569a', '#b88400', '#3d9bd1', '#6b4fc9', '#7a5a3c'],
  },
  dark: {
    background: '#1a1e25',
    grid: '#282e38',
    axis: '#4a5464',
    strong: '#e4e8ee',
    muted: '#9fa9b8',
    good: '#4cc38a',
    bad: '#f47d76',
    series: ['#56b4e9', '#ff9950', '#3ccba0', '#e394c4', '#ecd75a', '#a9dcf7', '#a996ff', '#c7a583'],
  },
};

export const DASHES: Readonly<Record<NonNullable<Series['dash']>, readonly number[]>> = {
  dashed: [6, 4],
  dotted: [2, 3],
};

export function colourOf(colour: Colour, palette: Palette): string {
  return typeof colour === 'number' ? palette.series[colour % palette.series.length]! : palette[colour];
}
