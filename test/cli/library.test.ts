import { expect, it } from 'vitest';
import { sandbox } from '../support/cli.ts';

it('makes a scenario that runs, with warnings kept out of the file', async () => {
  const cli = sandbox();
  const made = await cli.run(
    'new',
    '--from',
    'valencia',
    '--to',
    '40.42, -3.70',
    '--pair',
    'Central Spain',
    '--outage',
    '0,002',
  );
  expect(made).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(
      /^note: Estimated for Valencia: .*\nnote: Estimated for Madrid: height 6\d\d m, rain rate .*\n$/,
    ),
  });
  const result = JSON.parse((await cli.run('run', cli.write('new.json', made.stdout), '--json')).stdout);
  expect(result).toMatchObject({
    verdict: 'met',
    targetOutage: 0.002,
    name: 'Valencia to Madrid',
  });
});

it.each([
  [['--from', 'Lodnon', '--to', 'Paris'], /no town, is named "Lodnon". Did you mean "London"\?/],
  [['--from', '-151.2, 33.9', '--to', 'Paris'], /not a latitude/],
  [['--from', 'London', '--to', 'Paris', '--outage', '99.9'], /99.9 is out of range/],
])('refuses a route that it cannot make (%#)', async (options, message) => {
  expect(await sandbox().run('new', ...options)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

it('shows, exports, deletes and imports an item', async () => {
  const cli = sandbox();
  const library = async (...args) => (await cli.run('library', ...args)).stdout;
  expect(await library('show', 'optical', '1 W, 20 cm aperture')).toMatch(
    /Wavelength +1550 +nm.*Diffraction limit.* 49\.34/s,
  );
  await library('export', 'station', 'Apia', '-o', 'apia.json');
  await library('delete', 'station', 'Apia');
  expect(await library('list', '--search', 'apia')).toBe('No items found.\n');
  expect(await library('import', 'apia.json')).toBe('Added 1 item to the library.\n');
  expect(await library('list', 'station')).toMatch(/Apia \(example\) +13\.83° S, 171\.77° W, \d+ m/);
});
