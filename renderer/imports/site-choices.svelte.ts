import { SvelteMap, SvelteSet } from 'svelte/reactivity';
import type { SiteKind } from '../../formats/sites/site-list.ts';
import type { KeyedSite, MissingHeights, SiteEquipment } from '../../formats/imports/site-plan.ts';
import type { Draft } from '../ui/field.ts';

/** `above` is a platform over a place whose listed height is the ground's. */
export type SiteUse = SiteKind | 'above' | 'out';

/** What the user decides about sites once they have been read. */
export class SiteChoices {
  readonly missing = $state<Partial<Record<keyof MissingHeights, number>>>({});
  /** Names in the library. */
  readonly equipment = $state<Partial<Record<keyof SiteEquipment, string>>>({});
  readonly drafts = new SvelteSet<Draft>();
  readonly #uses = new SvelteMap<string, SiteUse>();

  useOf(site: KeyedSite): SiteUse {
    return this.#uses.get(site.key) ?? site.kind;
  }

  setUse(site: KeyedSite, use: SiteUse): void {
    this.#uses.set(site.key, use);
  }

  applied(site: KeyedSite): KeyedSite & { readonly isLeftOut: boolean } {
    const use = this.useOf(site);
    if (use === 'out') return { ...site, isLeftOut: true };
    if (use === 'above') return { ...site, kind: 'platform', heightM: null, isLeftOut: false };
    return { ...site, kind: use, isLeftOut: false };
  }
}
