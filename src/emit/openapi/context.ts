import { type Code, isIgnored } from '../../diagnostics/codes.js';
import { createDiagnostic, type Diagnostic, inSourceOrder } from '../../diagnostics/diagnostic.js';
import type { Documented } from '../../model/documented.js';
import type { Extension } from '../../model/types.js';
import type { Project } from '../../semantics/project.js';
import { quote } from '../../text/printable.js';
import type { Definition, StandInFor } from '../definitions.js';
import { ownTagsOf } from '../tags.js';
import type { SchemaNames, Side } from './schema-names.js';

export type Extensions = Record<`x-${string}`, unknown>;

/** What every part of one export shares. */
export class Context {
  /** The names of the schemas that something refers to so far. */
  readonly referenced = new Set<string>();
  private readonly found = new Map<string, Diagnostic>();

  constructor(
    readonly project: Project,
    readonly standInFor: StandInFor,
    readonly names: SchemaNames,
    /** The path of the document, if it is known. */
    readonly output: string | undefined,
  ) {}

  get diagnostics(): Diagnostic[] {
    return [...this.found.values()].sort(inSourceOrder);
  }

  referenceTo(definition: Definition, side: Side = 'response'): { $ref: string } {
    const names = this.names.get(this.standInFor(definition));
    return this.reference(names?.[side] ?? (names?.response as string));
  }

  reference(name: string): { $ref: string } {
    this.referenced.add(name);
    return { $ref: `#/components/schemas/${name}` };
  }

  warn(node: object, key: string | undefined, message: string, hint?: string): void {
    this.report('not-exportable', node, key, message, hint);
  }

  /** An element may be exported in many places, but it is reported once. */
  report(code: Code, node: object, key: string | undefined, message: string, hint?: string): void {
    if (isIgnored(code, this.project.ignore)) return;
    const place = this.project.placeOf(node, key);
    const identity = `${place.file}:${place.range.start.offset}:${message}`;
    this.found.set(identity, createDiagnostic(code, place, message, hint));
  }

  extensionsOf(node: (Documented & { extensions?: readonly Extension[] }) | undefined): Extensions {
    const tags = ownTagsOf(node);
    const extensions: Extensions =
      tags.length > 0 ? { 'x-rapid-doc-tags': tags.map((tag) => ({ ...tag })) } : {};
    for (const extension of node?.extensions ?? []) {
      const { name, value } = extension;
      if (name.startsWith('x-')) extensions[name as `x-${string}`] = value;
      else if (!this.setsTags(extension))
        this.warn(
          extension,
          'name',
          `The extension ${quote(name)} is left out: its name must start with x-.`,
        );
    }
    return extensions;
  }

  private setsTags(extension: Extension): boolean {
    const kind = this.project.parentOf(extension)?.kind;
    if (kind === 'method') return extension.name === TAGS;
    return kind === 'rapidModel' && extension.name.startsWith(`${TAGS}.`);
  }
}

/** On a method, this extension lists its tags. On the model, `openAPI.tags.NAME` describes one. */
export const TAGS = 'openAPI.tags';

/** Drops keys that are undefined or empty lists, in place. */
export function compact<Value extends object>(value: Value): Value {
  for (const key of Object.keys(value)) {
    const item: unknown = Reflect.get(value, key);
    if (item === undefined || (Array.isArray(item) && item.length === 0))
      Reflect.deleteProperty(value, key);
  }
  return value;
}

export function joinParagraphs(texts: readonly (string | undefined)[]): string | undefined {
  return [...new Set(texts)].filter(Boolean).join('\n\n') || undefined;
}
