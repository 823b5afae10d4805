import { memoized } from '../../semantics/memo.js';

/** Text that is already HTML. Everything else is escaped on its way into a page. */
export class Markup {
  constructor(readonly text: string) {}
}

/** `undefined` and `false` are nothing, so that parts can be conditional. */
export type Content = Markup | string | number | undefined | false | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

function render(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (typeof content === 'object') return content.map(render).join('');
  if (content === undefined || content === false) return '';
  return String(content).replace(/[&<>"']/g, (sign) => ENTITIES[sign] ?? sign);
}

// A template hands over the same array every time, so this holds one entry for each in the source.
const outdented = memoized((parts: TemplateStringsArray): string[] =>
  parts.map((part) => part.replace(/\n +/g, '\n')),
);

/** A template whose values are escaped, and whose own indentation is dropped. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Markup {
  let text = '';
  for (const [index, part] of outdented(parts).entries()) text += part + render(values[index]);
  return new Markup(text);
}

export function joined(items: readonly Content[], separator: string): Content[] {
  return items.filter(Boolean).flatMap((item, index) => (index === 0 ? [item] : [separator, item]));
}
