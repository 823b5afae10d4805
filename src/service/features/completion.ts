import { dirname, relative } from 'pathe';
import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  type Position,
} from 'vscode-languageserver-types';
import { URI } from 'vscode-uri';
import type { Documented } from '../../model/documented.js';
import { NO_SCHEME } from '../../model/security.js';
import type { Property, SecurityScheme, Structure } from '../../model/types.js';
import { variablesOf } from '../../model/uri.js';
import { asDotted, asMedia, asName, asRelation, quoted } from '../../printing/spelling.js';
import { asScope } from '../../printing/statements/libraries.js';
import type { Analysis } from '../../semantics/analysis.js';
import { type Element, RESOURCES } from '../../semantics/elements.js';
import { knownMediaTypes, LINK_RELATIONS, PRIMITIVES } from '../../semantics/names/built-ins.js';
import { type Category, sole } from '../../semantics/names/names.js';
import { endOfLine } from '../../text/lines.js';
import { GLOSSARY } from '../glossary.js';
import type { Document, Snapshot } from '../snapshot.js';
import { type Cursor, cursorAt } from './cursor.js';

const USUAL_MEDIA_TYPES = [
  'application/json',
  'application/xml',
  'application/x-www-form-urlencoded',
  'application/octet-stream',
  'multipart/form-data',
  'text/plain',
];
const MOST_MEDIA_TYPES = 100;

const item = (
  label: string,
  kind: CompletionItemKind,
  target: Documented = {},
): CompletionItem => ({ label, kind, documentation: target.documentation });

const NOTHING: CompletionList = { isIncomplete: false, items: [] };

/**
 * `everything` is asked for the whole workspace, which only the name of an import needs.
 * `trigger` is the character that opened the list, unless a word or the user did.
 */
export async function completionsAt(
  document: Document,
  position: Position,
  everything: () => Promise<Snapshot>,
  trigger?: string,
): Promise<CompletionList> {
  const offset = document.offsetAt(position);
  const cursor = cursorAt(document, offset);
  // After a space, a list helps only where a name must come.
  if (!cursor || (trigger === ' ' && !cursor.isUnfinished)) return NOTHING;
  const { text } = document.file;
  const typed = text.slice(cursor.start, offset);
  const { owner, parts, rule } = cursor;
  const isImport = rule === 'Import' && parts.has('Name');
  const names = isImport
    ? importsFor(document, text.slice(offset, endOfLine(text, offset)), await everything())
    : owner
      ? namesFor(cursor, owner, typed, document.snapshot.analysis)
      : [];
  if (trigger === ' ' && names.length === 0) return NOTHING;
  const keywords = (/[.^]/.test(typed) ? [] : cursor.keywords).map((keyword) =>
    item(keyword, CompletionItemKind.Keyword, { documentation: GLOSSARY[keyword] }),
  );

  const insert = document.rangeOf({ start: cursor.start, end: offset });
  const replace = document.rangeOf(cursor);
  const items = [...names, ...keywords].map(({ insertText, ...each }, index) => ({
    ...each,
    sortText: String(index).padStart(5, '0'),
    filterText: filterTextOf(each.label, typed),
    textEdit: { insert, replace, newText: insertText ?? each.label },
  }));
  return { isIncomplete: parts.has('Media'), items };
}

/** An editor matches what was typed against this, so it has a caret only where one was typed. */
function filterTextOf(label: string, typed: string): string {
  const typedParts = typed.split('.');
  return label
    .replace(/^"|\^/g, '')
    .split('.')
    .map((part, index) => (typedParts[index]?.startsWith('^') ? `^${part}` : part))
    .join('.');
}

function namesFor(
  { parts, rule, words }: Cursor,
  owner: Element,
  typed: string,
  analysis: Analysis,
): CompletionItem[] {
  const { elements, names, properties, references, suggester, types } = analysis;
  const qualifier = typed.slice(0, typed.lastIndexOf('.') + 1).replaceAll('^', '');
  const declared = (
    category: Category,
    spell: (name: string) => string | undefined = asDotted,
  ): CompletionItem[] =>
    [...suggester.spellings(owner.node, category, qualifier)].flatMap(([name, target]) => {
      const label = spell(name);
      return label ? item(label, CompletionItemKind.Class, target) : [];
    });
  const values = (labels: Iterable<string>): CompletionItem[] =>
    [...labels].map((label) => item(label, CompletionItemKind.Value));
  const members = (structure: Structure | undefined, kind?: Property['kind']): CompletionItem[] =>
    [...(structure ? properties.allOf(structure).values() : [])]
      .filter((property) => kind === undefined || property.kind === kind)
      .map((property) => ({
        ...item(asName(property.name), CompletionItemKind.Property, property),
        detail: property.type,
      }));
  const resource = elements.around(owner.node, ...RESOURCES);
  const isParameter = rule?.endsWith('Param');

  if (parts.has('Type')) {
    if (rule === 'Enum') return values(['string', 'int']);
    const isValue = isParameter || rule === 'PrimitiveProperty' || rule === 'SimpleType';
    return isValue
      ? [...declared('valueType'), ...values(PRIMITIVES.keys())]
      : declared('structure');
  }
  if (parts.has('Property')) {
    return isParameter
      ? members(resource && types.boundTo(resource), 'primitiveProperty')
      : members(references.subjectOf(owner), 'referenceProperty');
  }
  if (parts.has('Use') || parts.has('Excluded')) return members(references.subjectOf(owner));
  if (parts.has('Resource')) return declared('resource');
  if (parts.has('Descriptor')) return declared('linkDescriptor');
  if (parts.has('Relation'))
    return [...declared('linkRelation', asRelation), ...values(LINK_RELATIONS)];
  if (parts.has('Media')) {
    const registered = typed
      ? knownMediaTypes()
          .filter((type) => type.startsWith(typed))
          .slice(0, MOST_MEDIA_TYPES)
      : [];
    const own = elements
      .ofKind('mediaType')
      .filter((type) => names.find(type.name, owner.node, 'mediaType').includes(type));
    return values(
      [...new Set([...own.map(({ name }) => name), ...USUAL_MEDIA_TYPES, ...registered])].map(
        asMedia,
      ),
    );
  }
  if (parts.has('ScopeUse')) {
    const scopes = references.resolve<SecurityScheme>(owner.node, 'scheme')?.scopes ?? [];
    return scopes.map((scope) => item(asScope(scope.name), CompletionItemKind.Constant, scope));
  }
  if (parts.has('Inverse')) {
    const type = words
      .slice(words.indexOf(':') + 1)
      .findLast((word) => sole(names.find(word, owner.node, 'structure')));
    return members(sole(names.find(type ?? '', owner.node, 'structure')), 'referenceProperty');
  }
  if (!parts.has('Name')) return [];
  if (rule === 'SchemeUse') {
    const schemes = declared('securityScheme');
    const isOffered = !qualifier && !schemes.some(({ label }) => label === NO_SCHEME);
    const none = { ...item(NO_SCHEME, CompletionItemKind.Value), detail: 'Anyone may call' };
    return isOffered ? [...schemes, none] : schemes;
  }
  if (rule === 'TemplateParam') return values(variablesOf(resource?.uri).map(asName));
  const isRestriction = words[0] === 'restrict' && owner.kind === 'structure';
  return isRestriction
    ? types.supertypesOf(owner.node).flatMap((supertype) => members(supertype))
    : [];
}

/** What the workspace's other files offer. If the line has its path already, only that file. */
function importsFor(
  { file: own }: Document,
  restOfLine: string,
  { files, analysis }: Snapshot,
): CompletionItem[] {
  const written = /\bfrom\s*["']([^"']*)/.exec(restOfLine)?.[1];
  return files.flatMap((file) => {
    const path = relative(dirname(URI.parse(own.path).path), URI.parse(file.path).path);
    if (file.path === own.path || (written !== undefined && written.replace(/^\.\//, '') !== path))
      return [];
    return [...analysis.names.declaredIn(file, 'importable')].map(([name, target]) => ({
      ...item(name, CompletionItemKind.Module, target),
      detail: path,
      insertText: written === undefined ? `${name} from ${quoted(path)}` : name,
    }));
  });
}
