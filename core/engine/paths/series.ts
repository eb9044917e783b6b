import { either, type Figure } from '../../math/figure.ts';
import type { Link } from '../links/link-cache.ts';
import type { Direction } from '../links/link.ts';
import { askedOf, keptOutage, linkOutage, seriesOutage, thresholdsKey } from '../outage.ts';
import type { Joined, JoinedQuery } from './joined.ts';

/** A plain chain, or one hop alone. Its stations' rain is taken as independent, which in series is safe. */
export class Series implements Joined {
  readonly links: readonly Link[];
  readonly #equipmentOutage: number;
  readonly #radios: readonly Link[];
  readonly #lasers: readonly Link[];
  /** Lasers have few modes, and joining them over thousands of soundings is costly. */
  readonly #laserOutages = new Map<string, Figure>();

  constructor(links: readonly Link[], equipmentOutage = 0) {
    this.links = links;
    this.#equipmentOutage = equipmentOutage;
    this.#radios = links.filter(({ kind }) => kind === 'radio');
    this.#lasers = links.filter(({ kind }) => kind === 'optical');
  }

  outage(query: JoinedQuery = {}): Figure {
    const { direction, rateMbps, period, without, extraMarginDb } = query;
    if (without !== undefined || extraMarginDb !== undefined)
      return seriesOutage(
        this.links.map((link) => linkOutage(link, query)),
        this.#equipmentOutage,
      );
    const kept = (link: Link) => keptOutage(link, direction, rateMbps);
    const radios = this.#radios.map((link) => (period === undefined ? kept(link) : linkOutage(link, query)));
    const modes = this.#lasers.map((link) => thresholdsKey(askedOf<Direction>(link, direction), rateMbps));
    const key = `${direction} ${modes.join()}`;
    const lasers = this.#laserOutages.get(key) ?? seriesOutage(this.#lasers.map(kept));
    this.#laserOutages.set(key, lasers);
    return either(seriesOutage(radios, this.#equipmentOutage), lasers);
  }

  widest(capacityOf: (link: Link) => number): number {
    return Math.min(...this.links.map(capacityOf));
  }
}
