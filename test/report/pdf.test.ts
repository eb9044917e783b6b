import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { defaultSections, PAPERS } from '../../presentation/report/choices.ts';
import { MEASURED_AIR } from '../../core/scenario/catalogue/weather.ts';
import { Engine, evaluate } from '../../core/engine/engine.ts';
import { readScenarioFile } from '../../formats/scenario-file.ts';
import { defaultsOf } from '../../core/scenario/parameter.ts';
import { NO_SOUNDINGS } from '../../core/scenario/scenario.ts';
import { soundingId } from '../../core/weather/sounding-id.ts';
import { reportPdf } from '../../service/report/make-report.ts';
import { changed, example } from '../scenario/build.ts';
import { describeWithPoppler, readPdf } from '../support/pdf.ts';
import { syntheticSoundings } from '../support/synthetic-soundings.ts';
import { longChain } from './long-chain.ts';

async function pdfOf(scenarios, { paper = 'a4', ...chosen } = {}) {
  const request = {
    files: scenarios.map((scenario) => ({ scenario, soundings: NO_SOUNDINGS })),
    title: scenarios[0].name,
    author: 'Link group',
    date: '2026-03-31',
    version: '1.2.3',
    sections: defaultSections(scenarios.length > 1),
    sweeps: [],
    axes: [],
    ...chosen,
  };
  const { content, warnings } = await reportPdf(new Engine(), request, paper);
  return { ...readPdf(content), content, warnings };
}

/** For each line that starts with the label, the numbers after it. */
function figuresAfter(text, label) {
  const lines = text.split('\n').map((line) => line.trim());
  return lines
    .filter((line) => line.startsWith(`${label}  `))
    .map((line) => (line.slice(label.length).match(/[+-]?\d+(?:\.\d+)?(?:e-?\d+)?/g) ?? []).map(Number));
}

/** Words' boxes are as tall as their font, so those of neighbouring lines may touch. */
function overlaps(words) {
  const shared = (one, other, start, end) =>
    Math.min(one[end], other[end]) - Math.max(one[start], other[start]);
  return words.flatMap((one, index) =>
    words
      .slice(0, index)
      .filter((other) => shared(one, other, 'left', 'right') > 1 && shared(one, other, 'top', 'bottom') > 2.5)
      .map((other) => `${one.word} on ${other.word}`),
  );
}

function expectWellSet(pdf, { widthPt, heightPt }) {
  const pages = pdf.words();
  const outside = pages
    .flat()
    .filter(
      ({ left, top, right, bottom }) =>
        left < 45 || right > widthPt - 45 || top < 20 || bottom > heightPt - 20,
    );
  expect(outside).toEqual([]);
  pages.forEach((words, index) => {
    expect(pdf.pages[index]).toContain(`Page ${index + 1} of ${pages.length}`);
    expect(overlaps(words), `page ${index + 1}`).toEqual([]);
    const foot = Math.max(...words.map(({ bottom }) => bottom).filter((bottom) => bottom < heightPt - 45));
    if (index < pages.length - 1)
      expect(foot, `the end of page ${index + 1}`).toBeGreaterThan(0.5 * heightPt);
    const lastLine = pdf.pages[index].trim().split(/\n+/).at(-2);
    if (!pdf.pages[index].includes('Contents')) expect(lastLine).not.toMatch(/^\s*(\d+\. [A-Z]|Hop \d+:)/);
  });
}

describeWithPoppler('a report as a PDF', () => {
  it('gives the paper’s figures, in vectors and text, under a title block', async () => {
    const pdf = await pdfOf([example('triple-hop')]);
    expect(pdf.pages[0]).toMatch(
      /Link group +2026-03-31 +Stratoplan 1\.2\.3[^]*Target met[^]*6\.366e-4[^]*turbulence/,
    );
    expect(pdf.text).toMatch(/Source → HAP A +Stated radio +20\.00 +7\.791e-6/);
    expect(pdf.text).toMatch(/HAP A → HAP B +Stated optical +\S+ +6\.210e-4/);
    expect(pdf.text).not.toMatch(/Equipment\n|P\.618/);
    expect(pdf.imageCount()).toBe(0);
    expect(pdf.info()).toMatch(
      /Title: +Triple hop[^]*Author: +Link group[^]*CreationDate: +2026-03-31[^]*\(A4\)/,
    );
    expectWellSet(pdf, PAPERS.a4);
  });

  it('gives no all-clear over estimates, and cites what they were made from', async () => {
    const sections = ['verdict', 'sites', 'equipment', 'models', 'inputs'];
    const holds = await pdfOf([example('route')], { sections });
    expect(holds.pages[0]).toMatch(
      /Target met\n[^]*London and Paris is estimated[^]*would\s+still\s+be\s+met/,
    );
    expect(holds.text).not.toContain('raised no warning');
    expect(holds.text).toMatch(/GeoNames[^]*Kottek/);
    const doubtful = await pdfOf([{ ...example('route'), targetOutage: 1.5e-4 }], {
      sections,
      paper: 'letter',
    });
    expect(doubtful.pages[0]).toMatch(/Target met, if the estimated rain is right[^]*Contents/);
  });

  it('prints every line of a planned route’s budgets as the engine has it, and attaches the scenario', async () => {
    const scenario = changed(example('route'), { 'hapA.optical.laserPowerDbm': 30.123456789012 });
    const result = evaluate(scenario, NO_SOUNDINGS);
    const pdf = await pdfOf([scenario], { paper: 'letter' });

    expect(figuresAfter(pdf.text, 'End to end, both ways')[0][1]).toBeRelativelyCloseTo(result.outage, 5e-4);
    const budgets = pdf.text.split(/Hop \d: /).slice(1);
    expect(budgets).toHaveLength(3);
    result.hops.forEach(({ name, outage, directions: [out, back] }, index) => {
      expect(
        figuresAfter(pdf.text, name).some((row) => Math.abs(row[1] / outage - 1) < 5e-4),
        name,
      ).toBe(true);
      out.budget.forEach(({ label, value }, line) => {
        const expected = [value, back.budget[line].value].map((exact) => expect.closeTo(exact, 2));
        expect(figuresAfter(budgets[index], label), `${name}: ${label}`).toContainEqual(expected);
      });
    });

    const headings = pdf.pages
      .slice(1)
      .join('')
      .match(/^ *\d+\. [A-Z].*$/gm)
      .map((line) => line.replace(/^ *\d+\. /, ''));
    expect(headings).toEqual([
      ...[
        'Data rate',
        'Map and side view',
        'Sites and geometry',
        'Equipment',
        'Link budgets',
        'Outage by hop and cause',
        'Failures and the worst month',
      ],
      ...['Spectrum and safety', 'What to change', 'Warnings, models and assumptions', 'Inputs'],
    ]);
    const listed = [...pdf.pages[0].matchAll(/(\d+\. [A-Z][\w ,]*?) {2,}(\d+)\b(?!\.)/g)];
    expect(listed).toHaveLength(12);
    for (const [, heading, page] of listed)
      expect(pdf.pages[page - 1]).toMatch(new RegExp(`^ *${heading}$`, 'm'));
    // The uplink has the more margin in clear sky, and yet the more outage.
    expect(pdf.text).toContain('Signal level: London → HAP A (uplink)');
    expect(pdf.text).toMatch(/Laser power +30\.123456789012 +dBm/);
    expect(pdf.pages.at(-1)).toMatch(/Input +Value +Unit +Source +Name/);
    expect(pdf.text).toMatch(/Height +25 +m +Estimated +groundA/);
    expect(readScenarioFile(readFileSync(pdf.detach(1))).scenario).toEqual(scenario);
    expect(pdf.info()).toContain('(letter)');
    expectWellSet(pdf, PAPERS.letter);
  });

  it('keeps ten hops with names of 500 characters on the page, and gives each name in full', async () => {
    const scenario = longChain();
    const pdf = await pdfOf([scenario]);
    expectWellSet(pdf, PAPERS.a4);
    const squeezed = pdf.squeezed();
    for (const { name } of [scenario, ...scenario.nodes]) expect(squeezed).toContain(name.replace(/\s/g, ''));
  });

  it('compares eight scenarios', async () => {
    const winds = [10, 13, 16, 19, 22, 25, 28, 30];
    const scenarios = winds.map((windMps) => ({
      ...changed(example('triple-hop'), { windMps }),
      name: `Wind ${windMps}`,
    }));
    const pdf = await pdfOf(scenarios);
    for (const scenario of scenarios) {
      const [, outage] = figuresAfter(pdf.pages[0], scenario.name)[0];
      expect(outage).toBeRelativelyCloseTo(evaluate(scenario, NO_SOUNDINGS).outage, 5e-4);
    }
    expect(figuresAfter(pdf.text, 'Rms wind (m/s)').flat()).toEqual(winds);
    expect(pdf.text.match(/Hop 2: .* · Wind \d+/g)).toHaveLength(8);
    expect(readScenarioFile(readFileSync(pdf.detach(8))).scenario).toEqual(scenarios[7]);
    expectWellSet(pdf, PAPERS.a4);
  });

  it('shows once what compared scenarios share, and counts those that only just meet the target', async () => {
    const scenarios = [19.5, 34].map((laserPowerDbm) => ({
      ...changed(example('route'), { laserPowerDbm, fadingLaw: 'gamma-gamma' }),
      name: `At ${laserPowerDbm} dBm`,
    }));
    const { text } = await pdfOf(scenarios, { sections: ['verdict', 'route', 'sites', 'equipment'] });
    expect(text).toMatch(/Target met by 2 of 2[^]*For 1 of these, it is met at nominal positions only/);
    expect(text.match(/Natural Earth|Latitude/g)).toEqual(['Natural Earth', 'Latitude']);
    expect(figuresAfter(text, 'Laser power (dBm)')).toEqual([
      [19.5, 19.5],
      [34, 34],
    ]);
  });

  it('gives the months of soundings, and attaches the soundings', async () => {
    const year = syntheticSoundings().filter((_, index) => index % 30 === 15);
    const soundings = new Map(year.map((sounding) => [soundingId(sounding), sounding]));
    const upperAir = {
      source: 'soundings',
      name: 'Year',
      soundingIds: [...soundings.keys()],
      ...defaultsOf(MEASURED_AIR),
    };
    const scenario = changed({ ...example('route'), upperAir }, { laserPowerDbm: 20 });
    const pdf = await pdfOf([scenario], {
      files: [{ scenario, soundings }],
      sections: ['soundings', 'inputs'],
    });

    const july = evaluate(scenario, soundings).soundings.months[6];
    const [count, , outage] = figuresAfter(pdf.text, 'July')[0];
    expect(count).toBe(july.count);
    expect(outage).toBeRelativelyCloseTo(july.outage, 5e-4);
    expect(readScenarioFile(readFileSync(pdf.detach(1))).soundings).toEqual(soundings);
  });

  const named = (name) => {
    const scenario = example('triple-hop');
    const nodes = scenario.nodes.with(0, { ...scenario.nodes[0], name });
    return pdfOf([{ ...scenario, nodes }], { sections: ['route'], title: name });
  };

  it('prints Greek, Cyrillic, signs and markup as they were typed, in text and in drawings', async () => {
    const name = 'Αθήνα Ёж σ²≤√ <image/>&';
    const pdf = await named(name);
    expect(pdf.warnings).toEqual([]);
    expect(pdf.text.split(name)).toHaveLength(3);
  });

  it('borrows a system font for Japanese, or else says that it could not', async () => {
    const { text, warnings } = await named('東京');
    const hasFont = warnings.length === 0;
    expect(text.match(hasFont ? /東京/g : /��/g)).toHaveLength(2);
    expect(text.includes('U+6771, U+4EAC')).toBe(!hasFont);
  });

  it.each([
    ['a character that no font has', 'A\u0378B', 'U+0378'],
    ['a right-to-left script', 'תל אביב', 'right-to-left'],
  ])('warns of %s, in the PDF too', async (_, name, words) => {
    const { warnings, text } = await named(name);
    expect(warnings).toEqual([expect.stringContaining(words)]);
    expect(text).toContain(words);
  });

  it('sets a right-to-left name with its first word rightmost, in text and in charts', async () => {
    const words = (await named('אב גדה וזחט')).words()[0].filter(({ word }) => /[א-ת]/.test(word));
    const lines = Map.groupBy(words, ({ top }) => Math.round(top));
    const lengths = [...lines.values()].map((line) =>
      line
        .toSorted((one, other) => one.left - other.left)
        .flatMap(({ word }) => word.split(/\s/).map((part) => part.length)),
    );
    expect(lengths).toEqual([
      [4, 3, 2],
      [4, 3, 2],
    ]);
  });

  it('is the same to the byte when made again', async () => {
    const [first, second] = [await named('Again'), await named('Again')];
    expect(Buffer.compare(first.content, second.content)).toBe(0);
  });
});
