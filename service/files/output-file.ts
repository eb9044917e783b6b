export type Chunk = string | Uint8Array;
/** Text is written as UTF-8. A stream is read once, while the call's progress and cancelling still apply. */
export type FileContent = Chunk | AsyncIterable<Chunk>;

/** A file that a method makes for the user. The host decides where it goes. */
export interface OutputFile<Content = FileContent> {
  /** The name to suggest, with its extension. */
  readonly name: string;
  /** The media type. */
  readonly type: string;
  readonly content: Content;
}

export function chunksOf(content: FileContent): Iterable<Chunk> | AsyncIterable<Chunk> {
  return typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
}
