import { PALETTES, type Palette, type ThemeName } from '../charts/palette.ts';

const SCENERY = {
  light: {
    sea: '#cfe3f2',
    land: '#f4f3ea',
    coast: '#8ca9bf',
    border: '#b8b1a6',
    country: '#857e70',
    town: '#5f5a50',
    graticule: '#5d7c99',
    sky: '#4d9be0',
    earth: '#dcd8c8',
    earthEdge: '#8f8a74',
    cloud: '#7b8798',
    rain: '#2f7fd0',
    radio: '#0067a3',
    optical: '#c25400',
    selection: '#1a5fc8',
    /** From calm to turbulent air, growing in contrast with the sky. */
    turbulence: ['#f2b134', '#e8702a', '#c42f5c', '#5f1a82'],
  },
  dark: {
    sea: '#101a27',
    land: '#2a323c',
    coast: '#53687f',
    border: '#5d6673',
    country: '#8791a0',
    town: '#a7b0bd',
    graticule: '#8fa9c4',
    sky: '#3f7fc4',
    earth: '#35372f',
    earthEdge: '#85866f',
    cloud: '#aab6c6',
    rain: '#62b8ee',
    radio: '#62b8ee',
    optical: '#ffa35c',
    selection: '#79b0ff',
    turbulence: ['#a352c9', '#ee5f80', '#ffa35c', '#fdf0a0'],
  },
};

export type Colours = Palette & (typeof SCENERY)[ThemeName];

export const COLOURS: Readonly<Record<ThemeName, Colours>> = {
  light: { ...PALETTES.light, ...SCENERY.light },
  dark: { ...PALETTES.dark, ...SCENERY.dark },
};
