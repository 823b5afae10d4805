import bookmarkScript from 'embedded:bookmark';

/** Returns a function that shows a reference page in a sandboxed frame, at the reader's place. */
export function pageFrame(frame: HTMLIFrameElement): (page: string) => void {
  let bookmark: unknown;
  addEventListener('message', ({ source, data }) => {
    if (source === frame.contentWindow) bookmark = data;
  });
  frame.addEventListener('load', () => {
    if (bookmark) frame.contentWindow?.postMessage(bookmark, '*');
  });
  // These come before the page's own policy, which would refuse them. Without a base of its own,
  // the page's # links would lead to the playground.
  const head = `<head><base href="about:srcdoc"><script>${bookmarkScript}</script>`;
  return (page) => {
    frame.srcdoc = page.replace('<head>', () => head);
  };
}
