import type { Reply } from '../../core/failure.ts';
import type { Progress } from '../../core/progress.ts';
import type { Chunk, OutputFile } from '../files/output-file.ts';
import type { StagedFile } from '../files/staged-files.ts';

/** What a window sends, as devalue text, which carries Infinity, NaN and typed arrays where JSON cannot. */
export interface CallRequest {
  readonly id: string;
  readonly method: string;
  readonly args: unknown;
}

/** What comes back, as devalue text: any number of progress reports, then one reply. */
export type CallMessage = { readonly progress: Progress } | Reply;

/** An OutputFile as a window sees it: streamed content stays on disk, behind a token. */
export type WindowFile = OutputFile<Chunk | StagedFile>;

export type OverTheWire<Result> =
  Result extends OutputFile<Chunk> ? Result : Result extends OutputFile ? WindowFile : Result;
