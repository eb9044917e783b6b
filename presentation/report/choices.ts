// What a user chooses about a report.

/** In the order that they are printed. */
export const SECTION_TITLES = {
  verdict: 'Verdict',
  differences: 'What differs',
  rate: 'Data rate',
  route: 'Map and side view',
  sites: 'Sites and geometry',
  equipment: 'Equipment',
  budgets: 'Link budgets',
  outage: 'Outage by hop and cause',
  resilience: 'Failures and the worst month',
  spectrum: 'Spectrum and safety',
  soundings: 'Measured upper air',
  sweeps: 'Sweeps',
  advice: 'What to change',
  models: 'Warnings, models and assumptions',
  inputs: 'Inputs',
} as const;

export type SectionId = keyof typeof SECTION_TITLES;
export const SECTION_IDS = Object.keys(SECTION_TITLES) as SectionId[];

/** What to change is a search, which a comparison would repeat for each scenario. */
export function defaultSections(isComparison: boolean): SectionId[] {
  return SECTION_IDS.filter((id) => id !== (isComparison ? 'advice' : 'differences'));
}

export const PAPERS = {
  a4: { label: 'A4', widthPt: 595.28, heightPt: 841.89 },
  letter: { label: 'Letter', widthPt: 612, heightPt: 792 },
} as const;

/** The same on every paper, so that figures and tables need only one layout. */
export const TEXT_WIDTH_PT = 495;

export type Paper = keyof typeof PAPERS;
export const PAPER_IDS = Object.keys(PAPERS) as Paper[];

export const CSV_TABLE_TITLES = {
  results: 'Results',
  budget: 'Budgets',
  rates: 'Rate against availability',
  modes: 'Time in each mode',
  causes: 'Causes of outage',
  lost: 'With one part lost',
  contract: 'Worst month, single years and outage lengths',
  values: 'Intermediate values',
  spectrum: 'Spectrum and safety',
  months: 'Soundings by month',
  warnings: 'Warnings',
  inputs: 'Inputs',
  differences: 'Inputs that differ',
} as const;

export type CsvTableId = keyof typeof CSV_TABLE_TITLES;
export const CSV_TABLE_IDS = Object.keys(CSV_TABLE_TITLES) as CsvTableId[];
