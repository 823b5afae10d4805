import registeredMediaTypes from 'mime-db';
import { essenceOf } from '../../model/media-types.js';
import { PRIMITIVE_NAMES } from '../../model/primitives.js';
import type { Primitive } from '../views.js';

const words = (text: string): string[] => text.trim().split(/\s+/);

export const PRIMITIVES: ReadonlyMap<string, Primitive> = new Map(
  (['boolean', 'number', 'string'] as const).flatMap((family) =>
    PRIMITIVE_NAMES[family].map((name) => [
      name,
      Object.freeze({ kind: 'primitive', name, family }),
    ]),
  ),
);

// The registry lacks these. The first line is built into the language, and the rest are in daily use.
const OTHER_MEDIA_TYPES = words(`
  text text/cmd text/ecmascript application/example application/font-woff application/vnd.xmi+xml
  text/event-stream application/x-ndjson application/ndjson application/jsonl application/x-jsonl
  application/jsonlines application/x-jsonlines application/json-lines`);

export function knownMediaTypes(): string[] {
  return [...Object.keys(registeredMediaTypes), ...OTHER_MEDIA_TYPES];
}

export function isKnownMediaType(mediaType: string): boolean {
  const essence = essenceOf(mediaType);
  return (
    essence.includes('*') ||
    /^[^/]+\/.+\+(?:json|xml)$/.test(essence) ||
    Object.hasOwn(registeredMediaTypes, essence) ||
    OTHER_MEDIA_TYPES.includes(essence)
  );
}

export const LINK_RELATIONS: ReadonlySet<string> = new Set(
  words(`
    self alternate canonical duplicate related via about describes describedby profile type tag
    first last next prev previous start up index current next-archive prev-archive archives
    collection item contents chapter section subsection appendix glossary bookmark help search
    edit edit-form edit-media create-form service hub hosts lrdd monitor monitor-group replies
    author copyright license disclosure privacy-policy terms-of-service payment
    enclosure icon preview prefetch stylesheet nofollow noreferrer
    original memento timegate timemap version-history latest-version
    predecessor-version successor-version working-copy working-copy-of`),
);

export function isWholeNumber({ name }: Primitive): boolean {
  return name === 'int' || name === 'integer' || name === 'long';
}
