// On Windows, opening \\host\share\file connects to the host, and offers it the user's credentials.
import { win32 } from 'node:path';

/** The `host/share` that a Windows path is on, in lower case, unless the path is on a drive. */
function shareOf(path: string): string | undefined {
  const plain = win32.normalize(path).replaceAll('\\', '/').toLowerCase();
  if (!plain.startsWith('//') || /^\/\/[?.]\/[a-z]:(?:\/|$)/.test(plain)) return undefined;
  const names = plain.replace(/^\/\/(?:[?.]\/unc\/)?/, '').split('/');
  return names.slice(0, 2).join('/');
}

/** Whether, on Windows, `path` is on a network share other than that of the absolute path `from`. */
export function isOnAnotherShare(path: string, from: string): boolean {
  const share = shareOf(path);
  return share !== undefined && share !== shareOf(from);
}

/** A share's path as a URL, which is then as remote as any other. */
export function shareURL(path: string): string {
  return `file://${path.replaceAll('\\', '/').replace(/^\/+/, '')}`;
}
