/** Makes a name that a user typed fit for a file on any system. */
export function safeFileName(name: string): string {
  const cleaned = name.replace(/[\p{Cc}<>:"/\\|?*]+/gu, '-').replace(/^[\s.]+/, '');
  return cleaned === '' ? 'untitled' : cleaned;
}
