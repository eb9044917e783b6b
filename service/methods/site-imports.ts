import { z } from 'zod';
import { siteCorrections, listedSite } from '../../formats/sites/site-list.ts';
import { checkSiteCount, siteItems } from '../../formats/imports/site-plan.ts';
import { followedItem, type Item, type Kind } from '../../core/library/item.ts';
import { heldWithin, lookUpHeight } from '../../core/places/look-up.ts';
import { GROUND_POSITION } from '../../core/scenario/catalogue/sites.ts';
import { nameSchema } from '../../core/scenario/schema.ts';
import { stagedFile } from '../files/staged-files.ts';
import { libraryEntryOf } from '../library/entries.ts';
import { copyMatching } from '../library/find.ts';
import { linkedToLibrary, openLibrary } from '../library/presets.ts';
import { method } from './method.ts';

export const siteImportMethods = {
  /** A file or pasted cells as they are understood. Nothing is stored. `toImport` refuses more than an import takes. */
  previewSites: method({
    args: z.object({
      list: z.union([stagedFile, z.string()]),
      corrections: siteCorrections.default({}),
      toImport: z.boolean().default(false),
    }),
    async run(context, { list, corrections, toImport }, { signal }) {
      const input = { list: typeof list === 'string' ? list : context.files.open(list), corrections };
      const preview = await context.pool.run('previewSites', input, { signal });
      if (toImport) checkSiteCount(preview.sites.length);
      return preview;
    },
  }),

  /** For each place, the height that `importSites` gives a station that has none. */
  estimateHeights: method({
    args: z.object({ places: z.array(listedSite.pick({ latitudeDeg: true, longitudeDeg: true })).max(1000) }),
    run: (context, { places }) =>
      places.map((place) => heldWithin(lookUpHeight(context.places, place), GROUND_POSITION.heightM)),
  }),

  /** Stores every site or none. `equipment` names library items; a terminal left out is a preset, and a climate is looked up. */
  importSites: method({
    args: z.object({
      label: nameSchema,
      sites: z.array(listedSite.extend({ path: z.string().optional() })).min(1),
      missing: z.object({ groundHeightM: z.number(), platformAltitudeKm: z.number() }).partial().default({}),
      equipment: z
        .object({
          groundRadio: z.string(),
          climate: z.string(),
          platformRadio: z.string(),
          optical: z.string(),
        })
        .partial()
        .default({}),
    }),
    async run(context, { label, sites, missing, equipment }) {
      const workspace = await openLibrary(context);
      const items = siteItems(sites, missing, {
        groundRadio: copyMatching(workspace, 'radio', equipment.groundRadio),
        climate: copyMatching(workspace, 'climate', equipment.climate),
        platformRadio: copyMatching(workspace, 'radio', equipment.platformRadio),
        optical: copyMatching(workspace, 'optical', equipment.optical),
      });
      const libraryItems = items
        .map((item) => followedItem(item, context.places))
        .map(({ kind, document }) =>
          libraryEntryOf({ kind, document: linkedToLibrary(workspace, document) } as Item),
        );
      const imported = workspace.imports.create({ label, libraryItems });
      const stored = imported.libraryItems;
      const [first] = stored;
      if (!first) throw new Error('The import stored no site.');
      return {
        importId: imported.id,
        first: { id: first.id, kind: first.kind as Kind },
        /** How many took a number after a name that was already in use. */
        renamed: stored.filter(({ name }, index) => name !== sites[index]?.name).length,
      };
    },
  }),
};
