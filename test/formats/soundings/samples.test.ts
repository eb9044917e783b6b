import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { gridValueAt, toGeopotentialM } from '../../../core/weather/height-grid.ts';
import { soundingProfile } from '../../../core/weather/sounding-profile.ts';
import { soundingSchema } from '../../../core/weather/sounding.ts';
import { entriesOf } from '../../support/read-soundings.ts';
import { hasOutsideData, outsidePath, outsideRows } from '../../support/reference.ts';

const valueAt = (grid, heightKm) => gridValueAt(grid, toGeopotentialM(heightKm));

const readSample = (file) => entriesOf(readFileSync(outsidePath(`soundings/${file}`)));

describe.skipIf(!hasOutsideData)('real soundings', () => {
  const rows = hasOutsideData ? outsideRows('soundings/expected.csv') : [];

  it.each(rows)('reads $file, sounding $index, whole and fit to store', async (expected) => {
    const entries = await readSample(expected.file);
    expect(entries).toHaveLength(rows.filter((row) => row.file === expected.file).length);
    const entry = entries[expected.index];
    expect(entry.warnings).toEqual([]);
    expect(soundingSchema.parse(entry.sounding)).toEqual(entry.sounding);
  });

  it('reproduces the worked example for Boise at 20,000 geopotential metres', async () => {
    const [{ sounding }] = await readSample('wyoming_72681_2010120912.html');
    const heightKm = 20.06312;
    const profile = soundingProfile(sounding, 'hmnsp99');
    expect(sounding.position).toEqual({ latitudeDeg: 43.56, longitudeDeg: -116.21 });
    expect(valueAt(profile.air.pressureHpa, heightKm)).toBeCloseTo(53.72, 3);
    expect(valueAt(profile.air.temperatureK, heightKm)).toBeCloseTo(212.32, 2);
    expect(profile.cn2At(heightKm)).toBeRelativelyCloseTo(6.57e-19, 1e-3);
    expect(soundingProfile(sounding, 'dewan').cn2At(heightKm)).toBeRelativelyCloseTo(5.42e-19, 1e-3);
  });
});
