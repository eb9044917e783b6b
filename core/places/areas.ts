// The countries and regions that towns lie in, and the names and codes that people write for them.
import { foldName, referenceCodesOf, type PlaceData } from './place-data.ts';

export interface Area {
  /** ISO 3166. */
  readonly countryCode: string;
  readonly countryName: string;
  /** Null outside the few countries where people write one. */
  readonly regionName: string | null;
  /** Those that follow a town's name in its reference. */
  readonly referenceCodes: readonly string[];
  /** Its codes and names, as `foldName` gives them. */
  readonly countryKeys: readonly string[];
  readonly regionKeys: readonly string[];
}

const OTHER_COUNTRY_NAMES: Readonly<Record<string, readonly string[]>> = {
  AE: ['UAE'],
  CD: ['DRC', 'DR Congo', 'Congo', 'Democratic Republic of the Congo'],
  CG: ['Congo', 'Republic of the Congo'],
  CI: ['Ivory Coast'],
  CV: ['Cabo Verde'],
  CZ: ['Czech Republic'],
  GB: ['UK', 'Britain', 'Great Britain'],
  HK: ['Hong Kong'],
  KR: ['Korea'],
  MM: ['Myanmar', 'Burma'],
  MO: ['Macao', 'Macau'],
  NL: ['The Netherlands', 'Holland'],
  PS: ['Palestine'],
  TL: ['East Timor'],
  TR: ['Turkey', 'Türkiye'],
  US: ['USA', 'United States of America'],
};

/** Each has its usual code and its name, after GeoNames' number where it has one in place of that code. */
const REGIONS: Readonly<Record<string, string>> = {
  AU: `01 ACT Australian Capital Territory, 02 NSW New South Wales, 03 NT Northern Territory, 04 QLD Queensland,
    05 SA South Australia, 06 TAS Tasmania, 07 VIC Victoria, 08 WA Western Australia`,
  CA: `01 AB Alberta, 02 BC British Columbia, 03 MB Manitoba, 04 NB New Brunswick, 05 NL Newfoundland and Labrador,
    07 NS Nova Scotia, 08 ON Ontario, 09 PE Prince Edward Island, 10 QC Quebec, 11 SK Saskatchewan, 12 YT Yukon,
    13 NT Northwest Territories, 14 NU Nunavut`,
  GB: 'ENG England, NIR Northern Ireland, SCT Scotland, WLS Wales',
  US: `AK Alaska, AL Alabama, AR Arkansas, AZ Arizona, CA California, CO Colorado, CT Connecticut,
    DC District of Columbia, DE Delaware, FL Florida, GA Georgia, HI Hawaii, IA Iowa, ID Idaho, IL Illinois, IN Indiana,
    KS Kansas, KY Kentucky, LA Louisiana, MA Massachusetts, MD Maryland, ME Maine, MI Michigan, MN Minnesota,
    MO Missouri, MS Mississippi, MT Montana, NC North Carolina, ND North Dakota, NE Nebraska, NH New Hampshire,
    NJ New Jersey, NM New Mexico, NV Nevada, NY New York, OH Ohio, OK Oklahoma, OR Oregon, PA Pennsylvania,
    RI Rhode Island, SC South Carolina, SD South Dakota, TN Tennessee, TX Texas, UT Utah, VA Virginia, VT Vermont,
    WA Washington, WI Wisconsin, WV West Virginia, WY Wyoming`,
};

/** Its usual code and its name, or nothing for a region that is not listed. */
function regionOf(countryCode: string, regionCode: string): string[] {
  const region = REGIONS[countryCode]?.split(/,\s+/).find((each) => each.startsWith(`${regionCode} `));
  return /([A-Z]+) (.+)/.exec(region ?? '')?.slice(1) ?? [];
}

/** The system's names are abridged: "St. Kitts & Nevis". */
const inFull = (name: string): string => name.replace('&', 'and').replace('St.', 'Saint');

const known = new WeakMap<Uint8Array, Area[]>();

/** In the order by which `townAreas` counts them. */
export function areasOf(data: PlaceData): readonly Area[] {
  const codes = data('areaCodes');
  let areas = known.get(codes);
  if (areas) return areas;
  const countryNames = new Intl.DisplayNames('en', { type: 'region' });
  const lines = new TextDecoder().decode(codes).trimEnd().split('\n');
  areas = lines.map((line) => {
    const [countryCode = '', regionCode = ''] = line.split(' ');
    const countryName = countryNames.of(countryCode) ?? countryCode;
    const region = regionOf(countryCode, regionCode);
    const names = [countryName, inFull(countryName), ...(OTHER_COUNTRY_NAMES[countryCode] ?? [])];
    return {
      countryCode,
      countryName,
      regionName: region[1] ?? null,
      referenceCodes: referenceCodesOf(countryCode, regionCode),
      countryKeys: [countryCode, ...names].map(foldName),
      regionKeys: region.map(foldName),
    };
  });
  known.set(codes, areas);
  return areas;
}
