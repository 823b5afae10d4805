/** Every diagnostic code and its severity. docs/diagnostics.md explains each. */
export const SEVERITIES = {
  // Reading a file
  'not-text': 'error',
  'assumed-encoding': 'warning',
  'limit-exceeded': 'error',
  'too-many-diagnostics': 'warning',

  // Syntax
  'syntax-error': 'error',
  'unterminated-comment': 'error',
  'unterminated-string': 'error',
  'duplicate-clause': 'error',
  'inconsistent-indentation': 'error',
  'missing-indentation': 'warning',
  'ambiguous-nesting': 'error',
  'legacy-keyword': 'warning',
  'invalid-model': 'error',

  // Documentation
  'misplaced-doc-comment': 'warning',
  'doc-comment-gutter': 'warning',
  'comment-inside-comment': 'warning',
} as const;

export type Code = keyof typeof SEVERITIES;
