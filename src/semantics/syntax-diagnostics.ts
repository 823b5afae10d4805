import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { read } from '../syntax/read.js';
import type { Declared } from '../syntax/repair/repair.js';
import type { Names } from './names/names.js';
import type { SourceFile } from './source-file.js';

/**
 * The diagnostics of a file's parse. The parser corrects a line without knowing the imported types,
 * so a file that has imports and corrections is read again, now that they are known.
 */
export function syntaxDiagnosticsOf(file: SourceFile, names: Names): Diagnostic[] {
  const { model, syntaxDiagnostics, options, path, text } = file;
  const isCorrected = ({ code, fix }: Diagnostic): boolean => code === 'syntax-error' && !!fix;
  if (!model || file.loadedImports.length === 0 || !syntaxDiagnostics.some(isCorrected))
    return [...syntaxDiagnostics];

  const imported = (name: string): Declared => {
    const isA = (category: 'structure' | 'valueType' | 'resource'): boolean =>
      names.find(name, model, category).length > 0;
    if (isA('structure') && !isA('resource')) return 'structure';
    return isA('valueType') ? 'valueType' : undefined;
  };
  const again = read(text, { ...options, file: path, imported, isTreeOnly: true }).diagnostics;
  const byOffset = new Map(
    again.filter(isCorrected).map((each) => [each.range.start.offset, each]),
  );
  return syntaxDiagnostics.map(
    (each) => (isCorrected(each) && byOffset.get(each.range.start.offset)) || each,
  );
}
