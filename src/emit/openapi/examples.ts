import type { ExampleObject } from 'openapi3-ts/oas31';
import { dirname, isAbsolute, join, relative } from 'pathe';
import { isCollection, parseDocument, visit } from 'yaml';
import { isURL } from '../../loading/locate.js';
import { isJSON } from '../../model/media-types.js';
import type { ExternalExample } from '../../model/types.js';
import type { EndpointContent } from '../../semantics/endpoint.js';
import { encodeText } from '../../text/uri.js';
import type { Context } from './context.js';
import { markerFor, parseExactly, restoreNumbers } from './numbers.js';

const DEEPEST = 100;

function isShallow(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return depth < DEEPEST && Object.values(value).every((item) => isShallow(item, depth + 1));
}

function readYAML(text: string): unknown {
  const document = parseDocument(text, { logLevel: 'error' });
  // Any sentence is YAML too, but only a map or a list was meant as data.
  if (document.errors.length > 0 || !isCollection(document.contents)) return text;
  const marker = markerFor(text);
  visit(document, {
    Scalar(key, scalar) {
      const isLong = typeof scalar.value === 'number' && /^-?[\d.]{16,}$/.test(scalar.source ?? '');
      if (isLong) scalar.value = (key === 'key' ? '' : marker) + scalar.source;
    },
  });
  return restoreNumbers(JSON.stringify(document.toJS()), marker);
}

/** An example as data: JSON, or else YAML, or else the text itself. */
export function exampleValueOf(text: string): unknown {
  for (const read of text.trimStart().startsWith('<') ? [] : [parseExactly, readYAML]) {
    try {
      const value = read(text);
      if (isShallow(value)) return value;
    } catch {
      // Try the next format.
    }
  }
  return text;
}

/** An example's file as a URI reference from the document. */
function addressOf(example: ExternalExample, { project, output }: Context): string {
  const written = example.path.replaceAll('\\', '/');
  if (isURL(written)) return written.replace(/[^!#-;=?-[\]_a-z~]/gu, encodeText);

  const file = isAbsolute(written)
    ? written
    : join(dirname(project.placeOf(example).file), written);
  const path = relative(dirname(output ?? project.files[0]?.path ?? ''), file);
  // The model's own escapes stay as they are.
  return path.replace(/%(?![\da-f]{2})|[^\w%/.~-]/giu, encodeText);
}

export function examplesOf(
  { mediaType, examples }: EndpointContent,
  context: Context,
): ExampleObject[] {
  return examples.map((example) => {
    if ('path' in example) return { externalValue: addressOf(example, context) };
    return { value: isJSON(mediaType) ? exampleValueOf(example.body) : example.body };
  });
}
