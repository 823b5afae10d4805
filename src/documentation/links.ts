// Javadoc's {@link target} and {@link target label}, which the exports resolve.
import { CODE_SPAN, stretchesOf } from './code.js';

const LINK = new RegExp(`${CODE_SPAN}|(?<=\\{@link\\s{1,50})[^\\s{}|]+(?=[^{}]{0,500}\\})`, 'g');

/** The target of each link outside code, and its offset. */
export function linksIn(markdown: string): { name: string; offset: number }[] {
  return stretchesOf(markdown)
    .filter(({ kind }) => kind === 'text')
    .flatMap(({ text, start }) =>
      [...text.matchAll(LINK)].flatMap(({ 0: name, 1: ticks, index }) =>
        ticks ? [] : { name, offset: start + index },
      ),
    );
}

/** Replaces each link. Its label is empty if there is none, and loses the bar before it. */
export function replaceLinks(
  markdown: string,
  write: (name: string, label: string) => string,
): string {
  let replaced = '';
  let done = 0;
  for (const { name, offset } of linksIn(markdown)) {
    const end = markdown.indexOf('}', offset);
    const label = markdown
      .slice(offset + name.length, end)
      .replace(/^\s*\|/, '')
      .trim();
    replaced += markdown.slice(done, markdown.lastIndexOf('{', offset)) + write(name, label);
    done = end + 1;
  }
  return replaced + markdown.slice(done);
}

/** Other schemes could run script, or lead nowhere. */
export function isWebAddress(target: string): boolean {
  return /^(?:https?:\/\/|mailto:)/i.test(target);
}

/** A Markdown link to a web address. */
export function webLinkOf(address: string, label: string): string {
  const text = (label || address).replace(/[[\]\\]/g, '\\$&');
  return `[${text}](${address.replace(/[()<>\\]/g, '\\$&')})`;
}
