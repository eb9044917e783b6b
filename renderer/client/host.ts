import type { CommandId } from '../../presentation/commands.ts';
import type { PickOptions } from '../../electron/bridge.ts';
import type { StagedFile } from '../../service/files/staged-files.ts';
import type { WindowFile } from '../../service/hosting/remote-calls.ts';
import type { CallOptions } from '../../service/pool/call.ts';

export interface ClientOptions extends CallOptions {
  /** For saves: the call goes through even if the window closes straight after it is made. */
  readonly keepalive?: boolean;
}

export interface OutgoingCall extends Omit<ClientOptions, 'onProgress'> {
  readonly id: string;
  readonly request: string;
  readonly onProgress: (message: string) => void;
}

/** What differs between Electron and a browser. */
export interface Host {
  /** Resolves to the reply's text. */
  readonly call: (call: OutgoingCall) => Promise<string>;
  readonly pickFiles: (options: PickOptions) => Promise<StagedFile[]>;
  readonly stage: (file: File) => Promise<StagedFile>;
  readonly saveFile: (file: WindowFile) => Promise<boolean>;
  readonly openWindow: () => void;
  readonly onMenuCommand: (listener: (id: CommandId) => void) => void;
  readonly onBeforeClose: (flush: () => Promise<string[]>) => void;
  /** That the page has drawn, or why it cannot. */
  readonly reportStart: (failure?: string) => void;
}
