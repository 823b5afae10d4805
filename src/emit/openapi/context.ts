import { createDiagnostic, type Diagnostic, inSourceOrder } from '../../diagnostics/diagnostic.js';
import type { Documented } from '../../model/documented.js';
import type { Extension, Resource, Treatment } from '../../model/types.js';
import type { Project } from '../../semantics/project.js';
import { quote } from '../../text/printable.js';
import type { Definition } from '../definitions.js';
import { ownTagsOf } from '../tags.js';

export type Extensions = Record<`x-${string}`, unknown>;

/** The kind of message that a schema is for. Most schemas serve both. */
export type Side = 'request' | 'response';

/** What every part of one export shares. */
export class Context {
  /** The names of the schemas in `components`. */
  names = new Map<Definition, string>();
  /** The names of those that requests use instead, where read-only properties are not required. */
  readonly inputNames = new Map<Definition, string>();
  /** The resource or embed that a schema is named after. */
  readonly namesakes = new Map<Definition | undefined, Resource | Treatment>();
  /** The names of the schemas that something refers to so far. */
  readonly referenced = new Set<string>();
  private readonly warnings = new Map<string, Diagnostic>();

  constructor(
    readonly project: Project,
    /** The path of the document, if it is known. */
    readonly output: string | undefined,
  ) {}

  get diagnostics(): Diagnostic[] {
    return [...this.warnings.values()].sort(inSourceOrder);
  }

  reference(name: string): { $ref: string } {
    this.referenced.add(name);
    return { $ref: `#/components/schemas/${name}` };
  }

  /** An element may be exported in many places, but it is reported once. */
  warn(node: object, key: string | undefined, message: string, hint?: string): void {
    const place = this.project.placeOf(node, key);
    const identity = `${place.file}:${place.range.start.offset}:${message}`;
    this.warnings.set(identity, createDiagnostic('not-exportable', place, message, hint));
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

/** Component names are limited to ASCII letters, digits and `._-`. */
export function componentName(name: string): string {
  const spelled = name.replace(
    /\P{ASCII}/gu,
    (letter) => `u${letter.codePointAt(0)?.toString(16)}`,
  );
  return spelled.replace(/[^\w.-]/g, '_') || '_';
}

export function joinParagraphs(texts: readonly (string | undefined)[]): string | undefined {
  return [...new Set(texts)].filter(Boolean).join('\n\n') || undefined;
}
