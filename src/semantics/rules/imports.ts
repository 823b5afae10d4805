import { isError } from '../../diagnostics/diagnostic.js';
import type { Import } from '../../model/types.js';
import { listOf, quote } from '../../text/printable.js';
import { SourceFile } from '../source-file.js';
import { type Rule, reportRepeats } from './rule.js';

const MOST_LISTED = 5;

export const importsLoad: Rule = ({ elements, names, report }) => ({
  import(entry) {
    const file = elements.of(entry).file.imports.get(entry);
    const cannot = `Cannot import ${quote(entry.from)}`;
    if (!(file instanceof SourceFile)) {
      report('import-unloadable', [entry, 'from'], `${cannot}: ${file?.reason}.`, file?.hint);
      return;
    }
    const error = file.syntaxDiagnostics.find(isError);
    if (error) {
      const { line } = error.range.start;
      report('import-unloadable', [entry, 'from'], `${cannot}: it has an error on line ${line}.`);
    }
    const importable = names.declaredIn(file, 'importable');
    if (importable.has(entry.name) || error) return;
    const offers = [...importable.keys()].slice(0, MOST_LISTED).map(quote);
    report(
      'import-name-mismatch',
      [entry, 'name'],
      `${quote(entry.name)} is not the full name of a data model, API or security library in ${quote(entry.from)}.`,
      offers.length > 0 ? `You can import ${listOf(offers, 'or')}.` : undefined,
    );
  },
});

export const importsDiffer: Rule = (context) => ({
  rapidModel({ imports }) {
    reportRepeats<Import>(context, imports, {
      code: 'duplicate-import',
      key: 'name',
      identityOf: ({ name }) => name,
      describe: ({ name }) => `${quote(name)} is imported twice.`,
    });
    reportRepeats<Import>(context, imports, {
      code: 'duplicate-alias',
      key: 'alias',
      identityOf: ({ alias }) => alias,
      describe: ({ alias = '' }) => `The alias ${quote(alias)} is used twice.`,
    });
  },
});
