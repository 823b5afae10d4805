import { type Keyword, keywordsUnder, type StatementRule } from '../../generated/grammar.js';
import type { Mismatch } from '../../grammar/statements.js';
import { primitiveLike } from '../../model/primitives.js';
import type { Matcher } from '../match/matcher.js';
import type { Template } from '../match/template.js';
import { Scanner } from '../scan/scanner.js';
import { editsOf, respellings } from './edits.js';
import { habitsUnder } from './habits/by-block.js';
import { keywordForStructure } from './habits/data.js';

/** What to write in place of a bad statement, or why the language cannot say it. */
export interface Repair {
  /** The statement, then its siblings or its child. None means that the line should go. */
  readonly lines?: readonly string[];
  /** Whether each line is the child of the one before. */
  readonly isNested?: boolean;
  readonly note?: string;
  /** A sentence that names a type that was replaced, which is easy to overlook in a fix. */
  readonly aboutType?: string;
}

/** What a file or its imports declare under a name, which is then not a foreign type. */
export type Declared = 'structure' | 'valueType' | undefined;

const MOST_RESPELLINGS = 3;

function scan(text: string): { shape: string; words: string[] } {
  const scanner = new Scanner(text, Number.POSITIVE_INFINITY);
  const { shape, tokenCount, fault } = scanner.next();
  const { tokens } = scanner;
  const words = Array.from({ length: tokenCount }, (_, token) => {
    const touches = token > 0 && tokens.endOf(token - 1) === tokens.startOf(token);
    return (touches ? '' : ' ') + tokens.textOf(token);
  });
  return { shape: fault ? '' : shape, words };
}

const textOf = (words: readonly string[]): string => words.join('').trim();

/** Looks for the statement that was meant. It offers only what the grammar accepts. */
export class Repairer {
  constructor(
    private readonly parent: StatementRule,
    private readonly matcher: Matcher,
    private readonly declared: (name: string) => Declared,
  ) {}

  repair(written: string): Repair | undefined {
    let text = written;
    let note: string | undefined;
    for (const [pattern, replacement, reason] of habitsUnder(this.parent)) {
      if (this.match(text)) break;
      if (!pattern.test(text)) continue;
      if (replacement === undefined) return { note: reason };
      const changed = textOf(scan(text.replace(pattern, replacement as string)).words);
      if (changed !== text) note = reason ?? note;
      text = changed;
      if (text === '') return { lines: [], note };
    }
    text = this.respell(text);
    const repair = this.match(text) ? { lines: [text] } : (this.split(text) ?? this.edit(text));
    if (!repair?.lines) return repair;
    const [first = '', ...rest] = repair.lines;
    const { line, aboutType = repair.aboutType } = this.withOwnType(first);
    return { note, ...repair, aboutType, lines: [line, ...rest] };
  }

  private match(text: string): Template | undefined {
    return this.matcher.match(this.parent, scan(text).shape);
  }

  private mismatch(text: string): Mismatch | undefined {
    return this.matcher.mismatch(this.parent, scan(text).shape);
  }

  /** Changes words to keywords for as long as that gets the match further. */
  private respell(written: string): string {
    let text = written;
    for (let round = 0; round < MOST_RESPELLINGS && !this.match(text); round++) {
      const mismatch = this.mismatch(text);
      if (!mismatch) break;
      const candidates = respellings(scan(text).words, mismatch, this.parent).map(textOf);
      const better =
        candidates.find((each) => this.match(each)) ??
        candidates.find((each) => (this.mismatch(each)?.token ?? 0) > mismatch.token);
      if (!better) break;
      text = better;
    }
    return text;
  }

  private edit(text: string): Repair | undefined {
    const mismatch = this.mismatch(text);
    if (!mismatch) return undefined;
    for (const group of editsOf(scan(text).words, mismatch, this.parent)) {
      const fitting = [...new Set(group.map(textOf))].filter((each) =>
        this.keepsKeywords(each, mismatch.token - 1),
      );
      if (fitting.length === 1) return { lines: fitting };
    }
    return undefined;
  }

  /** No keyword is reserved, so a bad edit can match by making a name of one: `method GET POST`. */
  private keepsKeywords(text: string, from: number): boolean {
    const template = this.match(text);
    if (!template) return false;
    const known = keywordsUnder.get(this.parent) ?? [];
    return scan(text).words.every((word, index) => {
      const keyword = word.trim() as Keyword;
      if (index < Math.max(from, 1) || !known.includes(keyword)) return true;
      return template.parts.get(keyword)?.some(({ first }) => first === index);
    });
  }

  /** Finds a child on its parent's line, or several statements on one. */
  private split(text: string): Repair | undefined {
    const siblings = text.split(/ ?[,;] ?/);
    if (siblings.length > 1 && siblings.every((each) => this.match(each)?.isOnce === false)) {
      return { lines: siblings, note: 'Each statement needs a line of its own.' };
    }
    const { words } = scan(text);
    for (let at = words.length - 1; at > 0; at--) {
      const head = textOf(words.slice(0, at));
      const rule = words[at]?.startsWith(' ') ? this.match(head)?.rule : undefined;
      if (!rule) continue;
      const tail = textOf(words.slice(at)).replace(/^\{ ?(.*?) ?\}$/, '$1');
      const repairer = new Repairer(rule, this.matcher, this.declared);
      // A keyword before a stray word would make a child of anything.
      const child = repairer.repair(tail);
      const [first = ''] = child?.lines ?? [];
      const isGuess = first.endsWith(` ${tail}`) || (first !== tail && first.includes(' : '));
      if (!child?.lines?.length || isGuess || (child.lines.length > 1 && !child.isNested)) continue;
      return {
        lines: [head, ...child.lines],
        isNested: true,
        note: undefined,
        aboutType: child.aboutType,
      };
    }
    return undefined;
  }

  /** Corrects the type's name too, so that one fix does not lead to the next error. */
  private withOwnType(text: string): { line: string; aboutType?: string } {
    const template = this.match(text);
    if (!template) return { line: text };
    const spaced = (line: string): string =>
      template.parts.has('PropertyStart') ? line.replace(/ ?: ?/, ' : ') : line;
    const [name] = template.parts.get('Type') ?? template.parts.get('Resource') ?? [];
    if (!name) return { line: spaced(text) };

    const { words } = scan(text);
    const length = name.last - name.first + 1;
    const written = textOf(words.slice(name.first, name.first + length));
    const declared = this.declared(written);
    const takesPrimitive = !declared && /^SimpleType$|Param$|^Primitive/.test(template.rule);
    const primitive = takesPrimitive ? primitiveLike(written) : undefined;
    const keyword = declared === 'structure' && keywordBeforeStructure(template, text);
    const own = keyword ? `${keyword} ${written}` : (primitive ?? written);
    return {
      line: spaced(own === written ? text : textOf(words.toSpliced(name.first, length, ` ${own}`))),
      aboutType:
        primitive && primitive !== written
          ? `There is no type '${written}', so the correction has '${primitive}'.`
          : undefined,
    };
  }
}

/** The keyword that a structure's name needs in this statement, if it lacks one. */
function keywordBeforeStructure({ rule, parts }: Template, text: string): string | undefined {
  if (parts.has('Body') && parts.has('Resource')) return 'type';
  if (rule !== 'PrimitiveProperty' || parts.has('key') || parts.has('readOnly')) return undefined;
  return keywordForStructure(/[*+\]]$/.test(text));
}
