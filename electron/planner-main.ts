// The entry of the utility process that holds the Planner, and with it the database and the workers.
import { basename } from 'node:path';
import { toReply } from '../service/pool/call.ts';
import { writeAtomically } from '../service/files/atomic-write.ts';
import { bundlePaths } from '../service/hosting/bundle-paths.ts';
import { RemoteCalls } from '../service/hosting/remote-calls.ts';
import { chooseDatabasePath } from '../service/database-path.ts';
import { createPlanner } from '../service/planner.ts';
import type { FromPlanner, Job, ToPlanner } from './planner-messages.ts';
import { readChunks } from '../service/files/staged-files.ts';

const { workerPath } = bundlePaths(import.meta.url);
const planner = createPlanner({ databasePath: chooseDatabasePath(undefined), workerPath });
const calls = new RemoteCalls(planner);
const running = new Set<Promise<void>>();
const send = (message: FromPlanner) => process.parentPort.postMessage(message);

function perform(job: Job, ticket: number): Promise<unknown> {
  if (job.kind === 'call') return calls.answer(job.request, (progress) => send({ ticket, progress }));
  // The page learns the file's name, but not where it is.
  if (job.kind === 'stage') return planner.files.stagePath(job.path, basename(job.path));
  const { path, content } = job;
  const isInline = typeof content === 'string' || content instanceof Uint8Array;
  return writeAtomically(path, isInline ? content : readChunks(planner.files.open(content)));
}

/** An export that is still being written needs its temporary copy, which closing the Planner deletes. */
async function close(): Promise<void> {
  calls.cancelAll();
  await Promise.all(running);
  await planner.close();
}

planner.evaluateInThread();
process.parentPort.on('message', ({ data: message }: { data: ToPlanner }) => {
  if (message.kind === 'cancel') calls.cancel(message.callId);
  else if (message.kind === 'close') void close().finally(() => process.exit(0));
  else {
    const { ticket } = message;
    const done = toReply(() => perform(message, ticket)).then((reply) => {
      running.delete(done);
      send({ ticket, ...reply });
    });
    running.add(done);
  }
});
