import { describe, expect, it } from 'vitest';
import { PROFILE_STEP_KM, routeAir } from '../../presentation/drawings/route-air.ts';
import { sectionOf, SectionScale } from '../../presentation/drawings/section.ts';
import { beamsOf } from '../../presentation/drawings/side-turbulence.ts';
import { drawSideView } from '../../presentation/drawings/side-view.ts';
import { Engine } from '../../core/engine/engine.ts';
import { airOf, chain, example, lasers, platform, station } from '../scenario/build.ts';
import { textsOf } from './shapes.ts';

const SIZE = { width: 900, height: 300 };
const FRAME = { left: 0, top: 0, ...SIZE };
const draw = (scenario) => drawSideView(scenario, routeAir(scenario, new Engine().links(scenario)), SIZE);
/** The equator is a circle of 6378.137 km, so a ray of 400 km at 20 km dips to 6398.137 cos(200 / 6378.137) − 6378.137. */
const LOWEST_KM = 16.8547;
const equatorial = (air, stepsKm = [400]) =>
  lasers({ latitudeDeg: 0, longitudeDeg: 178, bearingDeg: 90, stepsKm, air });
const hufnagelValley = (km, windMps) =>
  0.00594 * (windMps / 27) ** 2 * (km / 100) ** 10 * Math.exp(-km) + 2.7e-16 * Math.exp(-km / 1.5);

describe('the side view', () => {
  it('draws a ray straight, over an Earth that bulges by its true amount', () => {
    const section = sectionOf(equatorial());
    const scale = new SectionScale(section, FRAME);
    const [span] = section.spans;
    const groundY = (km) => scale.pixelOf(km, 0)[1];
    // 200² / (2 × 6371) km.
    expect((groundY(0) - groundY(200)) / scale.upPixelsPerKm).toBeCloseTo(3.139, 3);
    expect((groundY(200) - scale.onSpan(span, 0.5)[1]) / scale.upPixelsPerKm).toBeCloseTo(LOWEST_KM, 3);
    for (const fraction of [0.25, 0.5])
      expect(scale.onSpan(span, fraction)[1]).toBeCloseTo(scale.onSpan(span, 0)[1], 0);
  });

  it('states the vertical scale that its axes have', () => {
    const { shapes } = draw(equatorial());
    const ticks = (anchor, text) => shapes.find((shape) => shape.anchor === anchor && shape.text === text).at;
    const up = (ticks('end', '0 km')[1] - ticks('end', '20 km')[1]) / 20;
    const across = (ticks('middle', '200 km')[0] - ticks('middle', '0 km')[0]) / 200;
    expect(textsOf({ shapes }).join()).toContain(`Vertical scale ×${(up / across).toFixed(1)}`);
  });

  it('marks the lowest point, and says when it is under the cloud top or the ground', () => {
    const withCloud = (...tops) =>
      textsOf(draw(equatorial(airOf(...tops.map((cloudTopKm) => ({ cloudTopKm }))))));
    expect(withCloud(12)).toEqual(expect.arrayContaining(['Lowest 16.9 km', 'Cloud top 12 km']));
    expect(withCloud(12, 17)).toEqual(
      expect.arrayContaining(['16.9 km, under the cloud top', 'Cloud top 12–17 km']),
    );
    // Two platforms at 20 km lose sight of each other at 1,009 km.
    expect(textsOf(draw(equatorial(undefined, [1000]))).join()).not.toContain('No line of sight');
    expect(textsOf(draw(equatorial(undefined, [1020]))).join()).toContain('No line of sight');
  });

  it('colours a beam by the Cn² at each height along it, in the chosen state', () => {
    const scenario = equatorial(airOf({ windMps: 10 }, { windMps: 30 }));
    const section = sectionOf(scenario);
    const air = routeAir(scenario, new Engine().links(scenario), 's0');
    const [{ cn2 }] = beamsOf(section.spans, air, new SectionScale(section, FRAME));
    expect(air.profiles[0].cn2[18 / PROFILE_STEP_KM]).toBeRelativelyCloseTo(hufnagelValley(18, 10), 1e-9);
    // Heights are rounded to 25 m, and the first segment's middle is 40 m under the platform.
    expect(Math.max(...cn2)).toBeRelativelyCloseTo(hufnagelValley(LOWEST_KM, 10), 0.01);
    expect(cn2[0]).toBeRelativelyCloseTo(hufnagelValley(20, 10), 0.03);
    expect(() => routeAir(scenario, new Engine().links(scenario), 'gale')).toThrow('no state "gale"');
  });

  it('tells ten hops with long names apart, and says that it has flattened the Earth', () => {
    const scenario = lasers({ latitudeDeg: -80, bearingDeg: 180, stepsKm: Array(10).fill(300) });
    const nodes = scenario.nodes.map((node, index) => ({
      ...node,
      name: `${'Plateau relay '.repeat(20)}${index}`,
    }));
    const texts = textsOf(draw({ ...scenario, nodes }));
    expect(new Set(texts.filter((text) => text.startsWith('Plat'))).size).toBe(11);
    expect(texts.join(' ')).toContain('Earth flattened');
  });

  it('draws a platform straight overhead', () => {
    const place = { latitudeDeg: -33, longitudeDeg: 151 };
    const { nodes, shapes } = draw(chain([station('a', place), platform('b', place)]));
    expect(nodes[1].at[0]).toBe(nodes[0].at[0]);
    expect(nodes[1].at[1]).toBeLessThan(nodes[0].at[1] - 100);
    expect(JSON.stringify(shapes)).not.toMatch(/NaN|Infinity/);
  });

  it('shows how far a stated laser would really dip', () => {
    // √(6391² − 200²) − 6371 = 16.87 km.
    expect(textsOf(draw(example('triple-hop')))).toContain('A real ray dips to 16.9 km');
  });
});
