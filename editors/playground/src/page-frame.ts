import frameScript from 'embedded:frameScript';

// These come before the page's own policy, which would refuse them. Without a base of its own,
// the page's # links would lead to the playground.
const HEAD = `<head><base href="about:srcdoc"><script>${frameScript}</script>`;

/** Shows a reference page in a sandboxed frame, at the reader's place. */
export class PageFrame {
  private bookmark: unknown;

  constructor(private frame: HTMLIFrameElement) {
    addEventListener('message', ({ source, data }) => {
      if (source === this.frame.contentWindow) this.bookmark = data;
    });
  }

  set hidden(isHidden: boolean) {
    this.frame.hidden = isHidden;
  }

  /** Each page gets a new frame, since loading it into the old one would add to the browser's history. */
  show(page: string): void {
    const frame = this.frame.cloneNode() as HTMLIFrameElement;
    frame.srcdoc = page.replace('<head>', () => HEAD);
    frame.addEventListener('load', () => {
      if (this.bookmark) frame.contentWindow?.postMessage(this.bookmark, '*');
    });
    this.frame.replaceWith(frame);
    this.frame = frame;
  }
}
