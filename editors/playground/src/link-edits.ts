// Edits to a linked model are kept apart, and only in their own tab, so that they cannot overwrite
// anyone's work.
import type { Slot } from './saved-work.js';

const PREFIX = 'rapid-ml#';

export const slotOfLink = (): Slot => ({
  storage: () => sessionStorage,
  key: PREFIX + location.hash.slice(1),
});

/** Whether closing the tab would lose edits to any link, whether or not that one is showing. */
export function hasEditsToLinks(): boolean {
  return Object.keys(storageIfAllowed() ?? {}).some((key) => key.startsWith(PREFIX));
}

export function forgetEditsToLink(): void {
  storageIfAllowed()?.removeItem(slotOfLink().key);
}

function storageIfAllowed(): Storage | undefined {
  try {
    return sessionStorage;
  } catch {
    return undefined;
  }
}
