import { once } from 'node:events';
import { z } from 'zod';
import { InputError } from '../../core/errors.ts';
import { stagedFile } from '../../service/files/staged-files.ts';
import { method } from '../../service/methods/method.ts';
import { importMethods } from '../../service/methods/imports.ts';

/** Methods that exercise each thing a host has to carry. */
export function probeMethods() {
  const notes = [];
  const methods = {
    releaseFiles: importMethods.releaseFiles,
    echo: method({ args: z.unknown(), run: (_context, value) => value }),
    note: method({ args: z.object({ text: z.string() }), run: (_context, { text }) => notes.push(text) }),
    read: method({
      args: stagedFile,
      run: ({ files }, file) => files.read(file, 1e7, (bytes) => new TextDecoder().decode(bytes)),
    }),
    untilCancelled: method({
      args: z.void(),
      async run(_context, _args, { signal, onProgress }) {
        onProgress({ done: 1, total: 4 });
        if (!signal.aborted) await once(signal, 'abort');
        notes.push('cancelled');
        signal.throwIfAborted();
      },
    }),
    table: method({
      args: z.object({ breaks: z.boolean() }),
      run(_context, { breaks }) {
        async function* rows() {
          yield 'σ,outage\n';
          if (breaks) throw new InputError('Row 1 cannot be written.');
          yield new TextEncoder().encode('1,0.5\n');
        }
        return { name: 'table.csv', type: 'text/csv', content: rows() };
      },
    }),
  };
  return { methods, notes };
}
