import { parse } from 'devalue';
import { PlannerError, valueOf, type Reply } from '../../core/failure.ts';

/** The secret stays in the address, so it survives a reload and goes with the address into another tab. */
const SECRET = new URLSearchParams(location.search).get('secret') ?? '';

export async function post(
  route: string,
  query: Record<string, string>,
  init?: RequestInit,
): Promise<Response> {
  const response = await fetch(`/api/${route}?${new URLSearchParams(query).toString()}`, {
    ...init,
    method: 'POST',
    headers: { Authorization: `Bearer ${SECRET}` },
  }).catch(connectionLost);
  if (!response.ok) await readValue(response);
  return response;
}

export async function readValue<Value>(response: Response): Promise<Value> {
  return valueOf(parse(await response.text()) as Reply<Value>);
}

export async function* readLines({ body }: Response): AsyncGenerator<string> {
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let line = '';
  while (reader) {
    const { done, value } = await reader.read().catch(connectionLost);
    if (done) return;
    const [rest = '', ...starts] = value.split('\n');
    line += rest;
    for (const start of starts) {
      yield line;
      line = start;
    }
  }
}

export function connectionLost(): never {
  throw new PlannerError(
    'storage',
    'Stratoplan is no longer running. Start it again and open the address it prints.',
  );
}
