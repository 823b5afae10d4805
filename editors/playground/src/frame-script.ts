// Runs inside the sandboxed page, which is loaded anew after each edit. It keeps the reader's place,
// and sends web links to a new tab. The playground cannot see into the sandbox, so the two exchange messages.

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

// In the frame, another site would replace the preview, and the playground's policy would refuse it.
addEventListener('DOMContentLoaded', () => {
  for (const link of document.querySelectorAll('a[href]:not([href^="#"])'))
    Object.assign(link, { target: '_blank', rel: 'noopener noreferrer' });
});
