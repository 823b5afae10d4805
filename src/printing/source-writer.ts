import type { Documented } from '../model/documented.js';
import type { Extension } from '../model/types.js';
import { conflictMarkerIn } from '../syntax/nest/conflicts.js';
import { TAB_WIDTH } from '../text/columns.js';
import { commentOf } from './comments.js';
import { asId, asJoined, asText, quoted } from './spelling.js';

type Words = readonly (string | false | undefined)[];
type Element = object & Documented & { readonly kind?: string };

function sentenceOf(words: Words): string {
  let sentence = '';
  for (const word of words) if (word) sentence += sentence ? ` ${word}` : word;
  return sentence;
}

/** Writes statements, each under the one whose `children` it is written in. */
export class SourceWriter {
  private readonly lines: string[] = [];
  /** The element that each of the lines belongs to. */
  private readonly owners: (object | undefined)[] = [];
  private owner: object | undefined;
  private indent = '';
  private isFirstChild = true;

  constructor(
    /** Whether the model has anything that only the `docTags` option reads back. */
    private readonly readsTags: boolean,
    /** These elements get no description of their own. */
    private readonly documentedByTags: ReadonlySet<object>,
  ) {}

  get text(): string {
    return this.lines.concat('').join('\n');
  }

  ownerAt(offset: number): object | undefined {
    let end = 0;
    return this.owners[
      this.lines.findIndex(({ length }) => {
        end += length + 1;
        return offset < end;
      })
    ];
  }

  line(words: string | Words, children?: () => void): void {
    this.add(typeof words === 'string' ? words : sentenceOf(words));
    if (children) {
      const outer = this.indent;
      this.indent += '\t';
      this.isFirstChild = true;
      children();
      this.indent = outer;
    }
    this.isFirstChild = false;
  }

  /** An object's comment, statement, children and extensions. */
  element(
    node: Element & { readonly extensions?: readonly Extension[] },
    words: string | Words,
    children?: () => void,
  ): void {
    this.owner = node;
    const written: Documented = this.documentedByTags.has(node) ? { docTags: node.docTags } : node;
    if (written.documentation || written.docTags) {
      for (const line of commentOf(written, TAB_WIDTH * this.indent.length, this.readsTags))
        this.add(line);
    }
    this.line(words, () => {
      children?.();
      // A model's extensions come first, so it writes them itself.
      if (node.kind !== 'rapidModel') this.extensions(node.extensions);
    });
  }

  /** A keyword with a line under it for each item, unless there is no list. */
  list<Item>(
    keyword: string,
    items: readonly Item[] | undefined,
    write: (item: Item, index: number) => void,
  ): void {
    if (items) this.line(keyword, () => items.forEach(write));
  }

  /** Separates large parts. It writes nothing before a first child. */
  blankLine(): void {
    if (!this.isFirstChild) this.add('');
  }

  extensions(extensions: readonly Extension[] | undefined): void {
    this.list('extensions', extensions, ({ name, value }) => {
      const isText = value.includes('\n') && conflictMarkerIn(value) === undefined;
      const text = isText ? asText(value) : undefined;
      this.line([
        asId(name) ?? asJoined(name, /([-+.])/) ?? quoted(name),
        ':',
        text ?? quoted(value),
      ]);
    });
  }

  private add(line: string): void {
    this.lines.push(line && this.indent + line);
    this.owners.push(this.owner);
  }
}
