import { expect, it } from 'vitest';
import { sandbox } from '../support/cli.ts';

it('lists the places of a name, each with a text that new takes for that very place', async () => {
  const cli = sandbox();
  expect((await cli.run('places', 'cordoba')).stdout).toMatch(
    /^Córdoba, AR +Argentina +[\d,]+ +31\.41° S, 64\.18° W$/m,
  );
  const [, town] = JSON.parse((await cli.run('places', 'neustadt,', 'DE', '--json')).stdout);
  const { nodes } = JSON.parse((await cli.run('new', '--from', town.reference, '--to', 'Bremen')).stdout);
  expect(nodes[0].position).toMatchObject({ latitudeDeg: town.latitudeDeg, longitudeDeg: town.longitudeDeg });
});

it('names a position south of the equator, and gives its values with their sources', async () => {
  const cli = sandbox();
  expect((await cli.run('places', '-1.29, 36.82')).stdout).toMatch(
    /^Nairobi, at 1\.29° S.*Height +16\d\d +m +Estimated from the height of Nairobi/s,
  );
  expect(JSON.parse((await cli.run('places', '--json', '-1.29', '36.82')).stdout)).toMatchObject([
    { kind: 'position', name: 'Nairobi', site: { rainRateMmH: { source: 'estimated' } } },
  ]);
});

it.each([
  [['Nairobbi'], /Did you mean "Nairobi, KE"/],
  [['95, 10'], /not a latitude/],
  [['Nairobi', '--jsno'], /Unknown option "--jsno"/],
])('refuses %s with the cause', async (words, message) => {
  expect(await sandbox().run('places', ...words)).toEqual({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
