import { isError } from '../../diagnostics/diagnostic.js';
import { toHTML } from '../../emit/html/page.js';
import { toOpenAPI } from '../../emit/openapi/document.js';
import { formatOpenAPI } from '../../emit/openapi/format.js';
import { obstaclesOf } from '../../emit/sound-model.js';
import { toTypeScript } from '../../emit/typescript/files.js';
import { toJSONText } from '../../text/json.js';
import type { Document } from '../snapshot.js';

export type PreviewKind = 'json' | 'html' | 'openapi' | 'typescript';

/** An output, or why there is none. */
export type Preview = { readonly content: string } | { readonly problem: string };

/** `document` must be the entry of its snapshot. */
export function previewOf({ file, snapshot }: Document, kind: PreviewKind): Preview {
  const { project, settings } = snapshot;
  const [obstacle] =
    kind === 'json' ? file.syntaxDiagnostics.filter(isError) : obstaclesOf(project);
  if (obstacle) {
    const place =
      obstacle.file === file.path ? `Line ${obstacle.range.start.line}` : 'An imported file';
    return { problem: `${place}: ${obstacle.message}` };
  }
  if (kind === 'html') return { content: toHTML(project, settings) };
  if (kind === 'typescript') {
    const files = toTypeScript(project, settings).map(
      ({ path, content }) => `// ---- ${path} ----\n${content}`,
    );
    return { content: files.join('\n') };
  }
  const { document } = kind === 'openapi' ? toOpenAPI(project, settings) : {};
  return { content: document ? formatOpenAPI(document, 'yaml') : toJSONText(file.model) };
}
