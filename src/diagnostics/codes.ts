/**
 * Every diagnostic code and its severity. docs/diagnostics.md explains each. An ignorable error is for
 * text that can be read, but probably not as it was meant.
 */
export const SEVERITIES = {
  // Reading a file
  'not-text': 'error',
  'limit-exceeded': 'error',
  'too-many-diagnostics': 'warning',

  // Syntax
  'syntax-error': 'error',
  'unterminated-comment': 'error',
  'unterminated-string': 'error',
  'line-break-in-string': 'ignorable error',
  'duplicate-clause': 'error',
  'inconsistent-indentation': 'error',
  'misleading-indentation': 'ignorable error',
  'missing-indentation': 'warning',
  'ambiguous-nesting': 'error',
  'comment-in-path': 'ignorable error',
  'merge-conflict': 'ignorable error',
  'empty-security': 'ignorable error',
  'legacy-keyword': 'warning',
  'invalid-model': 'error',

  // Documentation
  'misplaced-doc-comment': 'warning',
  'trailing-doc-comment': 'ignorable error',
  'indented-doc-comment': 'ignorable error',
  'doc-comment-gutter': 'warning',
  'comment-inside-comment': 'ignorable error',
  'comment-closed-early': 'ignorable error',
  'no-break-space': 'warning',
  'unknown-doc-target': 'warning',
  'duplicate-doc-tag': 'warning',

  // Imports and names
  'file-unreadable': 'error',
  'import-unloadable': 'error',
  'import-name-mismatch': 'error',
  'duplicate-import': 'error',
  'duplicate-alias': 'error',
  'unresolved-reference': 'error',
  'ambiguous-reference': 'error',
  'duplicate-name': 'error',
  'shadowed-type': 'ignorable error',
  'unknown-media-type': 'warning',
  'unknown-link-relation': 'warning',

  // Data
  'duplicate-property': 'error',
  'inherited-conflict': 'error',
  'restrict-missing': 'error',
  'restrict-cardinality': 'error',
  'restrict-type': 'error',
  'circular-inheritance': 'error',
  'circular-simple-type': 'error',
  'circular-containment': 'warning',
  'inverse-mismatch': 'error',
  'containment-mismatch': 'error',
  'enum-value-type': 'error',
  'enum-value-clash': 'warning',
  'duplicate-enum-value': 'warning',
  'constraint-not-allowed': 'error',
  'constraint-type': 'error',
  'regex-anchor': 'error',
  'invalid-regex': 'warning',
  'empty-range': 'warning',

  // APIs
  'cardinality-override': 'error',
  'included-and-excluded': 'error',
  'duplicate-treatment': 'error',
  'realization-without-body': 'error',
  'this-misuse': 'error',
  'unapplied-clauses': 'ignorable error',
  'exposed-property': 'ignorable error',
  'response-query-param': 'error',
  'example-unreadable': 'warning',
  'no-default-resource': 'warning',
  'target-mismatch': 'warning',
  'duplicate-uri': 'warning',
  'duplicate-uri-variable': 'warning',
  'duplicate-method': 'warning',
  'duplicate-status-code': 'warning',
  'duplicate-parameter': 'warning',
  'duplicate-descriptor': 'warning',
  'duplicate-scheme': 'ignorable error',
  'incomplete-scheme': 'ignorable error',
  'duplicate-default': 'warning',
  'auto-realizations-ignored': 'ignorable error',
  'partly-commented-out': 'ignorable error',

  // Lint
  'slash-doc-comment': 'warning',
  'orphaned-doc-comment': 'warning',
  'stray-stars': 'warning',
  'flattened-markdown': 'warning',
  'unread-tag': 'warning',
  'odd-uri': 'warning',
  'colon-variable': 'warning',
  'widened-type': 'warning',
  'list-as-single': 'warning',
  'list-as-form': 'warning',
  'structure-as-bytes': 'warning',
  'implied-embed': 'warning',
  'implied-body': 'warning',
  'implied-header': 'warning',
  'implied-link': 'warning',
  'unwritable-link': 'warning',
  'required-in-patch': 'warning',
  'untyped-variable': 'warning',
  'invalid-status': 'warning',
  'invalid-default': 'warning',
  'example-mismatch': 'warning',
  'late-security': 'warning',
  'ignored-security': 'warning',
  'no-effect': 'warning',

  // On request
  'missing-documentation': 'error',
  'denied-tag': 'error',
  'invalid-settings': 'error',

  // Exports
  'duplicate-route': 'ignorable error',
  'not-exportable': 'warning',
} as const;

export type Code = keyof typeof SEVERITIES;

/** Whether a code is that of a warning or an ignorable error. */
export function canBeIgnored(code: string): boolean {
  return Object.hasOwn(SEVERITIES, code) && SEVERITIES[code as Code] !== 'error';
}

export function isIgnored(code: string, ignore: readonly string[] = []): boolean {
  return ignore.includes(code) && canBeIgnored(code);
}
