import { isHardError } from '../../diagnostics/diagnostic.js';
import { NAME_PART } from '../../text/characters.js';
import { memo } from '../memo.js';
import { SourceFile } from '../source-file.js';
import type { Names } from './names.js';

const WORD = new RegExp(`[${NAME_PART}]+`, 'gu');
const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

/** For each syntax error, the start of the last statement before it that was read. */
function startsBeforeErrorsIn({ tree, syntaxDiagnostics }: SourceFile): number[] {
  const starts: number[] = [];
  tree?.forEachBelow(({ span }) => starts.push(span.start));
  return syntaxDiagnostics
    .filter(isHardError)
    .flatMap(({ range }) => starts.findLast((start) => start <= range.start.offset) ?? []);
}

/** Knows which names may be missing only because of an error that is already reported. */
export class Gaps {
  private readonly unreadWords = new Map<SourceFile, Set<string>>();
  private readonly brokenFiles = new Map<SourceFile, SourceFile[]>();

  private readonly statementsBeforeErrors = new Map<SourceFile, number[]>();

  constructor(private readonly names: Names) {}

  /** Whether this name occurs in a line that was skipped for an error, in this file or an imported one. */
  mayHide(name: string, file: SourceFile): boolean {
    const word = wordsOf(name).at(-1) ?? '';
    return this.brokenFrom(file).some((broken) => this.wordsLostIn(broken).has(word));
  }

  /** Whether a syntax error in this file, or in one that it depends on, left any line unread. */
  hasErrors(file: SourceFile): boolean {
    return this.brokenFrom(file).length > 0;
  }

  /** Whether a line that may belong under an element was left unread. */
  hasErrorUnder(node: object, file: SourceFile): boolean {
    const extent = file.firstError && file.sourceMap.statementOf(node)?.extent;
    if (!extent) return false;
    const starts = memo(this.statementsBeforeErrors, file, () => startsBeforeErrorsIn(file));
    return starts.some((start) => extent.start <= start && start < extent.end);
  }

  /** Whether an import failed, so that any name might have come from it. */
  lacksImport(file: SourceFile): boolean {
    const modelStart = file.model ? file.sourceMap.spanOf(file.model).start : 0;
    if (file.firstError && file.firstError.range.start.offset < modelStart) return true;
    return [...file.imports].some(
      ([entry, imported]) =>
        !(imported instanceof SourceFile) ||
        !this.names.declaredIn(imported, 'importable').has(entry.name),
    );
  }

  private wordsLostIn(file: SourceFile): Set<string> {
    return memo(this.unreadWords, file, () => {
      const unread = file.model ? file.sourceMap.unreadText(file.text, file.model) : file.text;
      return new Set(wordsOf(unread));
    });
  }

  private brokenFrom(file: SourceFile): SourceFile[] {
    return memo(this.brokenFiles, file, () =>
      [...file.reachedFiles()].filter((each) => each.firstError),
    );
  }
}
