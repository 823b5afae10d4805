// Runs inside the sandboxed page, which is loaded anew after each edit, and keeps the reader's place.
// The playground cannot see into the sandbox, so the two exchange messages.

/** A section, and how far below the top of the window it starts. */
interface Bookmark {
  readonly id: string;
  readonly top: number;
}

addEventListener('scroll', () => {
  const section = document.elementFromPoint(innerWidth * 0.7, innerHeight / 4)?.closest('[id]');
  if (!section) return;
  const bookmark: Bookmark = { id: section.id, top: section.getBoundingClientRect().top };
  parent.postMessage(bookmark, '*');
});

addEventListener('message', ({ source, data }: MessageEvent<Bookmark>) => {
  const section = source === parent && document.getElementById(data.id);
  if (section) scrollBy(0, section.getBoundingClientRect().top - data.top);
});
