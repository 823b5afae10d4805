// Decides whether a slash and a star are text, as in image/*, or open a comment. The grammar's
// `file` rule states the same decision.
import { mediaListEnds } from '../../generated/grammar.js';
import { endOfSpaces, endOfWord, STAR } from './characters.js';
import { type Line, lastTokenOf } from './line.js';
import type { Tokens } from './tokens.js';

const MEDIA_KEYWORDS = ['mediaTypes', 'mediaType', 'derivedFrom'];
const NO_MORE_WORDS = /[,;)\r\n]|\/[/*]|$/y;
const CLOSER_OR_BREAK = /\*\/|[\r\n]/g;

/** Inside a path or a media type, whether the text after a slash and star makes them a comment. */
export function continuesAsComment(text: string, afterStar: number): boolean {
  if (text.charCodeAt(afterStar) === STAR) return true;
  NO_MORE_WORDS.lastIndex = endOfSpaces(text, afterStar);
  if (NO_MORE_WORDS.lastIndex > afterStar) return !NO_MORE_WORDS.test(text);
  const startsWord = endOfWord(text, afterStar) > afterStar;
  return startsWord && closesOnItsLine(text, afterStar);
}

function closesOnItsLine(text: string, offset: number): boolean {
  CLOSER_OR_BREAK.lastIndex = offset;
  return CLOSER_OR_BREAK.exec(text)?.[0] === '*/';
}

/** Whether a line that starts with this word is a statement, even after a list of media types. */
export function endsMediaList(word: string): boolean {
  return mediaListEnds.has(word);
}

/**
 * Where the scanner is. It goes by keywords, since a file may have lost its indentation.
 *
 * | State        | Starts at                                       | A wildcard may stand                    |
 * |--------------|-------------------------------------------------|-----------------------------------------|
 * | `statements` | The top, `resourceAPI`, `mediaTypesLibrary`, or | After `URI`, `mediaTypes`, `mediaType`  |
 * |              | the first statement after a `mediaList`         | or `derivedFrom`                        |
 * | `mediaList`  | `mediaTypes`, in `statements`                   | There, and on each line of the list     |
 * | `namesOnly`  | `dataModel X`, `securitySchemesLibrary X`       | Nowhere: those keywords are names there |
 */
type State = 'statements' | 'mediaList' | 'namesOnly';

/** Knows whether the scanner is in a path or a media type. */
export class Wildcards {
  private state: State = 'statements';

  constructor(private readonly tokens: Tokens) {}

  /** Call this with each whole line. */
  endLine(line: Line): void {
    const { firstWord } = line;
    if (this.state === 'namesOnly') {
      if (firstWord === 'resourceAPI' || firstWord === 'mediaTypesLibrary')
        this.state = 'statements';
    } else if (this.opensNamesSection(line)) {
      this.state = 'namesOnly';
    } else {
      this.state = this.listsMediaTypes(line) ? 'mediaList' : 'statements';
    }
  }

  /** Whether the slash and star at `offset` are text. `line` holds the tokens before them. */
  isAt(offset: number, line: Line): boolean {
    if (line.tokenCount === 0 || this.state === 'namesOnly') return false;
    const isInside = this.isInPath(offset, line) || this.isInMedia(offset, line);
    return isInside && !continuesAsComment(this.tokens.text, offset + '/*'.length);
  }

  private isInPath(offset: number, line: Line): boolean {
    if (line.firstWord !== 'URI' || line.shape.startsWith('URI : ')) return false;
    return line.tokenCount === 1 || this.tokens.endOf(lastTokenOf(line)) === offset;
  }

  private isInMedia(offset: number, line: Line): boolean {
    const last = lastTokenOf(line);
    if (this.tokens.endOf(last) !== offset) return false;
    if (!this.isWord(last) && this.tokens.textOf(last) !== '*') return false;
    if (MEDIA_KEYWORDS.includes(line.firstWord)) return line.tokenCount > 1 && !this.isName(line);
    return this.listsMediaTypes(line);
  }

  private listsMediaTypes(line: Line): boolean {
    if (line.firstWord === 'mediaTypes') return !this.isName(line);
    if (this.state !== 'mediaList' || line.firstWord === 'URI') return false;
    // In example/csv, the keyword is part of a media type.
    return !endsMediaList(line.firstWord) || /^[-+./]$/.test(this.secondTokenOf(line));
  }

  private isName(line: Line): boolean {
    return this.secondTokenOf(line) === ':';
  }

  private secondTokenOf(line: Line): string {
    return line.tokenCount > 1 ? this.tokens.textOf(line.firstToken + 1) : '';
  }

  private opensNamesSection(line: Line): boolean {
    if (line.firstWord !== 'dataModel' && line.firstWord !== 'securitySchemesLibrary') return false;
    return (
      line.tokenCount > 1 && (this.isWord(line.firstToken + 1) || this.secondTokenOf(line) === '^')
    );
  }

  private isWord(token: number): boolean {
    return endOfWord(this.tokens.text, this.tokens.startOf(token)) === this.tokens.endOf(token);
  }
}
