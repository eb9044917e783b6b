import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { parse, stringify } from 'devalue';
import { expect, test } from 'vitest';
import { sandbox, temporaryFolder } from '../support/cli.ts';
import { slowScenario } from '../support/slow-scenario.ts';

const ABOUT = stringify({ id: '1', method: 'about', args: undefined });

/** Sends the path and headers exactly as given, which fetch would not. */
async function send(address, { path = '/api/call', method = 'POST', headers = {}, body = ABOUT } = {}) {
  const { hostname, port, searchParams } = new URL(address);
  const authorization = `Bearer ${searchParams.get('secret')}`;
  const sent = request({
    hostname,
    port,
    path,
    method,
    agent: false,
    headers: { authorization, ...headers },
  });
  const [response] = await once(sent.end(method === 'POST' ? body : undefined), 'response');
  return { status: response.statusCode, headers: response.headers, text: await text(response) };
}

test.each([
  ['before', ['--db', 'mine.sqlite', 'serve']],
  ['after', ['serve', '--db', 'mine.sqlite']],
])('prints a loopback address first, and takes --db %s the command', async (_where, args) => {
  const cli = sandbox();
  const { address } = await cli.listen(...args);
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?secret=[\w-]{32}$/);
  expect(parse((await send(address)).text).value.databasePath).toBe(cli.path('mine.sqlite'));
});

test('every route needs the secret, our own Host and our own Origin', async () => {
  const { address } = await sandbox().serve();
  const { port } = new URL(address);
  const cases = [
    [{ authorization: '' }, 401],
    [{ authorization: `Bearer ${'a'.repeat(32)}` }, 401],
    [{ host: `example.invalid:${port}` }, 403],
    [{ host: `127.0.0.1.example.invalid:${port}` }, 403],
    [{ origin: 'http://example.invalid' }, 403],
    [{ origin: 'http://127.0.0.1:1' }, 403],
    [{ origin: 'null' }, 403],
  ];
  for (const path of ['/api/call', '/api/cancel', '/api/upload', '/api/download']) {
    for (const [headers, status] of cases)
      expect((await send(address, { path, headers })).status).toBe(status);
  }
  const viaName = { host: `localhost:${port}`, origin: `http://localhost:${port}` };
  expect((await send(address, { headers: viaName })).status).toBe(200);
});

test('serves the window under a strict policy, and nothing outside it', async () => {
  const { address } = await sandbox().serve();
  const page = await send(address, { path: '/', method: 'GET' });
  expect(page.headers['content-security-policy']).toMatch(/^default-src 'self';(?!.*unsafe)/);
  expect(page.text).not.toContain(new URL(address).searchParams.get('secret'));
  for (const path of [
    '/../main/cli.js',
    '/..%2fmain/cli.js',
    '/%2e%2e/main/cli.js',
    '/..\\main\\cli.js',
    '/%00.js',
    '/%',
  ]) {
    expect((await send(address, { path, method: 'GET' })).status).toBe(404);
  }
});

test('malformed and oversized requests are refused, and the server goes on', async () => {
  const { address } = await sandbox().serve();
  expect(parse((await send(address, { body: '{' })).text).failure.kind).toBe('input');
  for (const path of ['/api/call', '/api/upload']) {
    expect((await send(address, { path, headers: { 'content-length': 5e9 } })).status).toBe(413);
  }
  expect((await send(address)).status).toBe(200);
});

test('a port in use is bad input', async () => {
  const cli = sandbox();
  const { port } = new URL((await cli.serve()).address);
  expect(await cli.run('serve', '--port', port)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`Port ${port} is already in use`),
  });
});

test.skipIf(process.platform === 'win32').each(['SIGINT', 'SIGTERM'])(
  '%s stops it and clears uploads',
  async (signal) => {
    const uploads = temporaryFolder();
    const { address, stop } = await sandbox({ TMPDIR: uploads }).serve();
    await send(address, { path: '/api/upload?name=a.txt', body: 'abc' });
    expect(readdirSync(uploads)).toHaveLength(1);
    expect((await stop(signal)).code).toBe(0);
    expect(readdirSync(uploads)).toEqual([]);
  },
);

test('a long evaluation holds up no other call, and can be cancelled', async () => {
  const { address } = await sandbox().serve();
  const { origin, searchParams } = new URL(address);
  const evaluation = await fetch(`${origin}/api/call`, {
    method: 'POST',
    headers: { authorization: `Bearer ${searchParams.get('secret')}` },
    body: stringify({ id: 'slow', method: 'evaluate', args: { source: { scenario: slowScenario() } } }),
  });
  expect(parse((await send(address)).text)).toHaveProperty('value');
  await send(address, { path: '/api/cancel?id=slow' });
  expect(parse(await evaluation.text()).failure.kind).toBe('cancelled');
});
