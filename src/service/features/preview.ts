import { type Diagnostic, inSourceOrder, isError } from '../../diagnostics/diagnostic.js';
import { toHTML } from '../../emit/html/page.js';
import { toOpenAPI } from '../../emit/openapi/document.js';
import { formatOpenAPI } from '../../emit/openapi/format.js';
import { obstaclesOf } from '../../emit/sound-model.js';
import { toTypeScript } from '../../emit/typescript/files.js';
import type { SourceFile } from '../../semantics/source-file.js';
import { toJSONText } from '../../text/json.js';
import type { Document } from '../snapshot.js';

export type PreviewKind = 'json' | 'html' | 'openapi' | 'typescript';

/** An output, or why there is none. */
export type Preview = { readonly content: string } | { readonly problem: string };

/** A comment that has lost its closer hides the lines below it, which then seem to be missing or misplaced. */
function causeOf(error: Diagnostic, { path, syntaxDiagnostics }: SourceFile): Diagnostic {
  const comment = syntaxDiagnostics.find(({ code }) => code === 'comment-inside-comment');
  if (!comment || error.file !== path) return error;
  const isUnrelated = error.code !== 'unresolved-reference' && inSourceOrder(error, comment) < 0;
  return isUnrelated ? error : comment;
}

function problemOf(error: Diagnostic, file: SourceFile): Preview {
  const obstacle = causeOf(error, file);
  const place =
    obstacle.file === file.path ? `Line ${obstacle.range.start.line}` : 'An imported file';
  return { problem: `${place}: ${obstacle.message}` };
}

/** `document` comes from the workspace's `toConvert` for JSON, and from `toExport` for the others. */
export function previewOf({ file, snapshot }: Document, kind: PreviewKind): Preview {
  if (kind === 'json') {
    const error = file.syntaxDiagnostics.find(isError);
    return error ? problemOf(error, file) : { content: toJSONText(file.model) };
  }
  const { project, settings } = snapshot;
  const [error] = obstaclesOf(project);
  if (error) return problemOf(error, file);
  if (kind === 'html') return { content: toHTML(project, settings) };
  if (kind === 'typescript') {
    const files = toTypeScript(project, settings).map(
      ({ path, content }) => `// ---- ${path} ----\n${content}`,
    );
    return { content: files.join('\n') };
  }
  const { document, diagnostics } = toOpenAPI(project, settings);
  if (document) return { content: formatOpenAPI(document, 'yaml') };
  return problemOf(diagnostics.find(isError) as Diagnostic, file);
}
