import { expect, it } from 'vitest';
import { projectPath, sandbox } from '../support/cli.ts';

const ROUTE = projectPath('examples/route.json');
const DVB_S2 = projectPath('test/reference/dvb-s2.csv');
const HEADER = 'MODCOD,bit/symbol,Es/N0\n';

async function figures(cli, ...options) {
  const { code, stdout, stderr } = await cli.run('run', ROUTE, '--json', ...options);
  expect(code, stderr).toBe(0);
  const { outage, rate } = JSON.parse(stdout);
  return [outage, rate.meanMbps, rate.atTargetMbps];
}

it('gives the built-in DVB-S2’s rates from its table, as a file or from the library', async () => {
  const cli = sandbox();
  const margin = ['--set', 'implementationMarginDb=1'];
  const builtIn = await figures(cli, '--set', 'modem=dvb-s2', '--set', 'downlinkModem=same');
  expect(await figures(cli, '--modem-table', DVB_S2, ...margin)).toEqual(builtIn);
  expect(await figures(cli, '--modem-table', DVB_S2)).not.toEqual(builtIn);

  const imported = await cli.run('library', 'import-modem-table', DVB_S2, '--name', 'Acme 500');
  expect(imported.stdout).toBe('Imported "Acme 500": 28 MODCODs, 0.49 to 4.45 bit/symbol.\n');
  expect(imported.stderr).toMatch(/roll-off.* 0\.2.*unused.*"QPSK 8\/9"/s);
  await cli.run('library', 'export', 'modem', '-o', 'modems.json');
  await cli.run('undo-import');
  expect((await cli.run('run', ROUTE, '--modem-table', 'acme')).stderr).toMatch(/no modem table named/);
  await cli.run('library', 'import', 'modems.json');
  expect(await figures(cli, '--modem-table', 'acme', ...margin)).toEqual(builtIn);
  expect((await cli.run('library', 'show', 'modem', 'acme 500')).stdout).toMatch(
    /QPSK 8\/9 +1.766451 +6.2 +1.472 +Unused/,
  );
});

it('prints a table as it is read, and refuses a bad one by its file and row', async () => {
  const cli = sandbox();
  const good = cli.write('good.csv', 'Name;bit/s/Hz;Es/N0\n=A1;0,8;3');
  expect((await cli.run('read', 'modem-table', good, '--roll-off', '0.25')).stdout).toBe(
    "name,efficiency_bits_per_symbol,esn0_db,roll_off\n'=A1,1,3,0.25\n",
  );
  const bad = cli.write('bad.csv', `${HEADER}A,1,3\nB\u001b[2J,1,3\n`);
  for (const command of [
    ['read', 'modem-table'],
    ['library', 'import-modem-table'],
    ['run', ROUTE, '--modem-table'],
  ]) {
    const stderr = expect.stringMatching(/bad\.csv: row 3: "B�\[2J" repeats the figures in row 2/);
    expect(await cli.run(...command, bad)).toEqual({ code: 2, stdout: '', stderr });
  }
  expect((await cli.run('run', ROUTE, '--modem-table', `laser=${DVB_S2}`)).stderr).toMatch(
    /no planned radio hop "laser"/,
  );
});
