import { SvelteMap, SvelteSet } from 'svelte/reactivity';
import type { ListedSite, SiteKind } from '../../formats/sites/site-list.ts';
import type { KeyedSite, MissingHeights, SiteEquipment } from '../../formats/imports/site-plan.ts';
import type { Draft } from '../ui/field.ts';

/** `above` is a platform over a place whose listed height is the ground's. */
export type SiteUse = SiteKind | 'above' | 'out';

/** What the user decides about sites once they have been read. */
export class SiteChoices {
  missing = $state.raw<MissingHeights>({});
  /** Names in the library. */
  equipment = $state.raw<Partial<Record<keyof SiteEquipment, string>>>({});
  readonly drafts = new SvelteSet<Draft>();
  readonly #uses = new SvelteMap<string, SiteUse>();

  setMissing(key: keyof MissingHeights, height: number | undefined): void {
    this.missing = { ...this.missing, [key]: height };
  }

  setEquipment(key: keyof SiteEquipment, name: string | undefined): void {
    this.equipment = { ...this.equipment, [key]: name };
  }

  useOf(site: KeyedSite): SiteUse {
    return this.#uses.get(site.key) ?? site.kind;
  }

  setUse(site: KeyedSite, use: SiteUse): void {
    this.#uses.set(site.key, use);
  }

  applied(site: KeyedSite): ListedSite & { readonly isLeftOut: boolean } {
    const use = this.useOf(site);
    if (use === 'out') return { ...site, isLeftOut: true };
    if (use === 'above') return { ...site, kind: 'platform', heightM: null, isLeftOut: false };
    return { ...site, kind: use, isLeftOut: false };
  }
}
