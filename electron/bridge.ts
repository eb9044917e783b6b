import type { CommandId } from '../presentation/commands.ts';
import type { Reply } from '../core/failure.ts';
import type { StagedFile } from '../service/files/staged-files.ts';
import type { WindowFile } from '../service/hosting/remote-calls.ts';

export interface PickOptions {
  readonly title: string;
  /** Without dots. Leave out to offer every file. */
  readonly extensions?: readonly string[];
  readonly multiple?: boolean;
}

/** All that the preload script gives the page, as `window.stratoplan`. */
export interface Bridge<DroppedFile> {
  readonly call: (id: string, request: string, onProgress: (message: string) => void) => Promise<string>;
  readonly cancel: (id: string) => void;
  readonly pickFiles: (options: PickOptions) => Promise<Reply<StagedFile[]>>;
  readonly stageDropped: (file: DroppedFile) => Promise<Reply<StagedFile>>;
  readonly saveFile: (file: WindowFile) => Promise<Reply<boolean>>;
  readonly openWindow: () => void;
  readonly onCommand: (listener: (id: CommandId) => void) => void;
  /** The focused text's own undo or redo. */
  readonly editText: (action: 'undo' | 'redo') => void;
  /** That the page has drawn, or why it cannot. */
  readonly reportStart: (failure?: string) => void;
  /** The window stays open until `flush` resolves, to the reasons why anything is still unsaved. */
  readonly onBeforeClose: (flush: () => Promise<string[]>) => void;
}

export const CHANNELS = {
  call: 'planner:call',
  cancel: 'planner:cancel',
  progress: 'planner:progress',
  pickFiles: 'files:pick',
  stageDropped: 'files:dropped',
  saveFile: 'files:save',
  openWindow: 'window:open',
  command: 'window:command',
  editText: 'window:edit-text',
  reportStart: 'window:started',
  flush: 'window:flush',
  flushed: 'window:flushed',
} as const;
