// Finds every place where a file names an element: in statements, paths, values and tags.
import { linksIn } from '../documentation/links.js';
import { readTagged } from '../documentation/tags.js';
import type { Import, Parameter } from '../model/types.js';
import { type Element, RESOURCES } from '../semantics/elements.js';
import { sole } from '../semantics/names/names.js';
import { REFERENCE_KEYS } from '../semantics/names/references.js';
import type { Project } from '../semantics/project.js';
import { SourceFile } from '../semantics/source-file.js';
import { enumValueMeantBy } from '../semantics/types/types.js';
import { parametersOf } from '../syntax/construct/parameters.js';
import { parametersInScope } from '../syntax/construct/tag-targets.js';
import { contentOf } from '../syntax/scan/comments.js';
import type { Clause } from '../syntax/tree/clause.js';
import type { Span } from '../text/span.js';
import type { Document } from './snapshot.js';

/** One name in the text, with its quotes or caret. */
export interface Mention extends Span {
  /** The element that it means. For an alias, that is its import. */
  readonly target: object;
  /** `text` is a name in a comment or a string, where it needs no caret or quotes. */
  readonly role: 'declaration' | 'reference' | 'text';
}

type Part = Span & { readonly name: string };

// These have a name, which declares nothing.
const UNNAMED = new Set(['import', 'propertyUse', 'extension']);

const PARAMETERS = new Set(['param', 'templateParam', 'matrixParam', 'collectionParam']);

const found = new WeakMap<Document, Mention[]>();

/** In source order. */
export function mentionsIn(document: Document): Mention[] {
  const mentions =
    found.get(document) ??
    document.elements
      .flatMap((element) => new Finder(element, document).all())
      .sort((a, b) => a.start - b.start);
  found.set(document, mentions);
  return mentions;
}

export function mentionAt(document: Document, offset: number): Mention | undefined {
  const { sourceMap } = document.file;
  const isNear = ({ node }: Element): boolean => {
    const statement = sourceMap.statementOf(node);
    const { start, end } = statement?.extent ?? sourceMap.spanOf(node);
    // `excluding`, `default` and `fixed` are statements of their own, further down.
    return (
      ((statement?.doc?.start ?? start) <= offset && offset <= end) ||
      ['excluding', 'default', 'fixed'].some((key) => key in node) ||
      ('kind' in node && node.kind === 'templateParam')
    );
  };
  return document.elements
    .filter(isNear)
    .flatMap((element) => new Finder(element, document).all())
    .find(({ start, end }) => start <= offset && offset <= end);
}

/** The primitive or enum that a parameter's values are of, unless a name on the way does not resolve. */
export function typeOfParameter(
  parameter: Parameter,
  project: Project,
): ReturnType<Project['rootTypeOf']> {
  const bound = project.resolve(parameter, 'property');
  const type = bound ? project.resolve(bound, 'type') : project.resolve(parameter, 'type');
  return type && project.rootTypeOf(type);
}

function partsOf(clause: Clause | undefined): Part[] {
  if (!clause) return [];
  const { tokens } = clause;
  return clause.tokenNumbers.flatMap((token) => {
    if (['.', '^'].includes(tokens.textOf(token))) return [];
    const first = tokens.textOf(token - 1) === '^' ? token - 1 : token;
    return { ...tokens.spanOf(first, token), name: tokens.unquotedOf(token) };
  });
}

/** The mentions in one element's own statement and comment. */
class Finder {
  private readonly mentions: Mention[] = [];

  constructor(
    private readonly element: Element,
    private readonly document: Document,
  ) {}

  all(): Mention[] {
    const { kind, node } = this.element;
    if (!UNNAMED.has(kind) && 'name' in node)
      this.add(this.clause('name')?.span, node, 'declaration');
    for (const key of REFERENCE_KEYS[kind] ?? []) this.addReferences(key);
    if (kind === 'import') this.addImport(node);
    if (kind === 'templateParam') this.addVariables(node);
    if (PARAMETERS.has(kind)) this.addConstants(node as Parameter);
    this.addVocabulary();
    this.addTags();
    return this.mentions;
  }

  private clause(key: string, index = 0): Clause | undefined {
    return this.element.file.sourceMap.clauseOf(this.element.node, key, index);
  }

  private add(span: Span | undefined, target: object | undefined, role: Mention['role']): void {
    const isBuiltIn = target && 'kind' in target && target.kind === 'primitive';
    if (span && target && !isBuiltIn)
      this.mentions.push({ start: span.start, end: span.end, target, role });
  }

  private namesUnder(key: string): string[] {
    return [Reflect.get(this.element.node, key) ?? []].flat();
  }

  private addReferences(key: string): void {
    const { references } = this.document.snapshot.analysis;
    for (const index of this.namesUnder(key).keys()) {
      const clause = this.clause(key, index);
      const target = references.resolve(this.element.node, key, index);
      // The dots in a scope are part of its one name.
      if (key === 'scopes') this.add(clause?.span, target, 'reference');
      else this.addQualified(partsOf(clause), target, 'reference');
    }
  }

  /** In `shop.Data.Order`, each part names something: an alias, or an element around the last. */
  private addQualified(
    parts: readonly Part[],
    target: object | undefined,
    role: Mention['role'],
  ): void {
    this.add(parts.at(-1), target, role);
    if (!target || parts.length < 2 || ('kind' in target && target.kind === 'primitive')) return;
    let outer = this.document.snapshot.analysis.elements.of(target).parent;
    for (const part of parts.slice(0, -1).reverse()) {
      const imports =
        part === parts[0] && this.element.kind !== 'import' ? this.element.file.model?.imports : [];
      const aliased = imports?.find(
        (entry) => entry.alias === part.name && this.importedBy(entry) === outer?.node,
      );
      const isNamed = outer && 'name' in outer.node && outer.node.name === part.name;
      this.add(part, aliased ?? (isNamed ? outer?.node : undefined), role);
      outer = outer?.parent;
    }
  }

  private importedBy(entry: Import): object | undefined {
    const file = this.element.file.imports.get(entry);
    return file instanceof SourceFile
      ? this.document.snapshot.analysis.names.declaredIn(file, 'importable').get(entry.name)
      : undefined;
  }

  private addImport(entry: Import): void {
    this.addQualified(partsOf(this.clause('name')), this.importedBy(entry), 'reference');
    this.add(this.clause('alias')?.span, entry, 'declaration');
  }

  private addVariables(parameter: Parameter): void {
    const { file, parent } = this.element;
    const parts = partsOf(parent && file.sourceMap.clauseOf(parent.node, 'uri'));
    const variable = `{${parameter.name}}`;
    for (const [index, part] of parts.entries()) {
      if (part.name === parameter.name && parts[index - 1]?.name === '{')
        this.add(part, parameter, 'reference');
      // A quoted path has its variables inside one string.
      const within = file.text.slice(part.start, part.end).indexOf(variable);
      const start = part.start + within + 1;
      if (within >= 0) this.add({ start, end: start + parameter.name.length }, parameter, 'text');
    }
  }

  /** A parameter of an enum type can name a constant in its `default` or `fixed` value. */
  private addConstants(parameter: Parameter): void {
    const { file } = this.element;
    const { project } = this.document.snapshot;
    const root = typeOfParameter(parameter, project);
    if (root?.kind !== 'enum') return;
    for (const child of file.sourceMap.statementOf(parameter)?.children ?? []) {
      for (const string of [child.part('Default'), child.part('Fixed')]) {
        const written = string?.required('string') ?? '';
        const constant = enumValueMeantBy(written, project.valuesOf(root))?.constant;
        // A value that the constant spells out stays right when its name changes.
        if (!string || constant?.name !== written || constant.value === written) continue;
        const { start, end } = string.span;
        const within = file.text.slice(start, end).lastIndexOf(written);
        if (within < 0) continue;
        this.add({ start: start + within, end: start + within + written.length }, constant, 'text');
      }
    }
  }

  private addVocabulary(): void {
    const { names } = this.document.snapshot.analysis;
    const categories = {
      mediaTypes: 'mediaType',
      derivedFrom: 'mediaType',
      linkRelation: 'linkRelation',
    } as const;
    for (const [key, category] of Object.entries(categories)) {
      for (const [index, name] of this.namesUnder(key).entries()) {
        this.add(
          this.clause(key, index)?.span,
          sole(names.find(name, this.element.node, category)),
          'reference',
        );
      }
    }
  }

  private addTags(): void {
    const { file, node } = this.element;
    const statement = file.sourceMap.statementOf(node);
    const doc = statement?.doc;
    const content = doc ? contentOf(doc, file.text) : '';
    if (!doc || !/@|- ?param/i.test(content)) return;
    const base = doc.content.start;
    for (const { name, offset } of linksIn(content)) {
      const parts = [...name.matchAll(/[^.]+/g)].map(({ 0: part, index }) => {
        const start = base + offset + index;
        return { name: part, start, end: start + part.length };
      });
      this.addQualified(parts, this.document.snapshot.project.resolveLink(name, node), 'text');
    }
    const resource = this.document.snapshot.analysis.elements.around(node, ...RESOURCES);
    const around = resource && file.sourceMap.statementOf(resource);
    const parameters = parametersInScope(statement, around ? parametersOf(around) : []);
    for (const { value, textStart } of readTagged(content).tags) {
      const { tag, name } = value;
      if (tag !== 'param' || name === undefined) continue;
      const start = base + content.indexOf(name, textStart);
      const target = parameters.get(name);
      this.add(
        { start, end: start + name.length },
        target && this.document.elementOf(target)?.node,
        'text',
      );
    }
  }
}
