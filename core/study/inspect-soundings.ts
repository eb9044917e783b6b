import type { Engine } from '../engine/engine.ts';
import { cn2At, type AirCondition } from '../engine/environment.ts';
import { beamsOnDay, laserOutages } from '../engine/explain/sounding-days.ts';
import type { AirOutages } from '../engine/links/link.ts';
import { outageInState } from '../engine/outage.ts';
import { outageFields } from '../engine/outage-result.ts';
import { InputError } from '../errors.ts';
import { join } from '../engine/paths/join.ts';
import type { MeasuredAir, Scenario, Soundings } from '../scenario/scenario.ts';
import { soundingSeries, type HeightSeries } from '../weather/sounding-series.ts';
import { monthOf } from '../weather/sounding.ts';

/** Measured air, on its own or with the scenario whose lasers cross it. */
export interface SoundingSet {
  readonly air: MeasuredAir;
  readonly soundings: Soundings;
  readonly scenario?: Scenario;
}

export type ListedSounding = Readonly<ReturnType<typeof listed>>;
export type InspectedSounding = Readonly<ReturnType<typeof inspectSounding>>;

const PRESET_POINTS = 60;
/** Under this the presets describe the ground layer, which no laser between platforms enters and which would swamp the plot. */
const PRESET_FLOOR_KM = 1;

/** The figure is of the planned optical hops together; null where there are none to judge. */
function listed({ id, name, measured }: AirCondition, day: number, outages: AirOutages | null) {
  const { sounding, profile } = measured!;
  const { topKm, tropopauseKm, rmsWindMps } = profile;
  const figure = outages && outageFields(outageInState(outages, day));
  return { id, name, month: monthOf(sounding), topKm, tropopauseKm, rmsWindMps, figure };
}

export function listSoundings(engine: Engine, { air, soundings, scenario }: SoundingSet): ListedSounding[] {
  const outages = scenario ? laserOutages(join(engine.links(scenario, soundings), scenario)) : null;
  return engine.airConditions(air, soundings).map((condition, day) => listed(condition, day, outages));
}

function presetBetween(condition: AirCondition, bottomKm: number, topKm: number): HeightSeries[] {
  if (topKm <= bottomKm) return [];
  const stepKm = (topKm - bottomKm) / PRESET_POINTS;
  const heightsKm = Array.from({ length: PRESET_POINTS + 1 }, (_, index) => bottomKm + index * stepKm);
  const preset = { ...condition, measured: null };
  return [{ heightsKm, values: heightsKm.map((heightKm) => cn2At(preset, heightKm)) }];
}

export function inspectSounding(engine: Engine, { air, soundings, scenario }: SoundingSet, id: string) {
  const index = air.soundingIds.indexOf(id);
  if (index < 0) throw new InputError('That sounding is no longer part of this upper air.');
  const links = scenario ? engine.links(scenario, soundings) : [];
  const condition = engine.airConditions(air, soundings)[index]!;
  const { sounding, profile } = condition.measured!;
  const { cn2Range, notes } = profile;
  const beams = beamsOnDay(links, index);
  const series = soundingSeries(sounding, air.soundingModel);
  const topsKm = [
    profile.topKm,
    series.windSpeedMps.heightsKm.at(-1) ?? 0,
    ...beams.map((beam) => beam.highestKm),
  ];
  const ceilingKm = Math.ceil(Math.max(...topsKm) + 1);
  return {
    ...listed(condition, index, scenario ? laserOutages(join(links, scenario)) : null),
    cn2Range,
    notes,
    series,
    /** The Cn² that stands in below and above the data. */
    presetCn2: [
      ...presetBetween(condition, PRESET_FLOOR_KM, cn2Range?.bottomKm ?? ceilingKm),
      ...presetBetween(condition, cn2Range?.topKm ?? ceilingKm, ceilingKm),
    ],
    ceilingKm,
    cloudTopKm: condition.cloudTopKm,
    beams,
  };
}
