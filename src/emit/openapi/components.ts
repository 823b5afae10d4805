import type { SchemaObject } from 'openapi3-ts/oas31';
import { memo } from '../../semantics/memo.js';
import { quote } from '../../text/printable.js';
import type { Definition } from '../definitions.js';
import type { Context } from './context.js';
import { asGenerated, LINKS_MAP, type Side } from './schema-names.js';
import { definitionSchema, linkSchemas } from './schemas.js';

/** The named schemas. Call this last, when all else has referred to what it needs. */
export function schemasOf(context: Context, isPruned: boolean): Record<string, SchemaObject> {
  const available = new Map<string, [Definition, Side?]>();
  for (const [definition, { response, request }] of context.names) {
    available.set(response, [definition]);
    if (request !== undefined) available.set(request, [definition, 'request']);
  }
  const written = new Map<string, SchemaObject>();
  // Writing a schema adds those that it refers to.
  for (const name of isPruned ? context.referenced : available.keys()) {
    const [definition, side] = available.get(name) ?? [];
    if (definition) written.set(name, definitionSchema(definition, context, side));
  }
  warnOfLookalikes(written, context);
  const links = context.referenced.has(LINKS_MAP) ? linkSchemas() : [];
  return Object.fromEntries([...written, ...links]);
}

function warnOfLookalikes(written: ReadonlyMap<string, unknown>, context: Context): void {
  const firsts = new Map<string, string>();
  for (const [definition, { response: name }] of context.names) {
    if (!written.has(name)) continue;
    const first = memo(firsts, asGenerated(name), () => name);
    if (first === name) continue;
    const item = definition.kind === 'list' ? definition.items : definition;
    context.warn(
      ('namesake' in definition && definition.namesake) ||
        (item.kind === 'object' ? item.structure : item),
      'name',
      `The schemas ${quote(first)} and ${quote(name)} differ only in case or underscores, so code generators merge them.`,
      'Rename one.',
    );
  }
}
