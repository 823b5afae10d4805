// The generated client gets a copy of this file, so it imports nothing.

/** Media types are the same whatever their parameters and letter case. */
export function essenceOf(mediaType: string): string {
  return (mediaType.split(';', 1)[0] ?? '').trim().toLowerCase();
}

export function isJSON(mediaType: string): boolean {
  return /^[^;]*[/+]json\s*(;|$)/i.test(mediaType);
}

/** NDJSON and JSON Lines have one JSON value on each line. */
export function isJSONLines(mediaType: string): boolean {
  return /^[^;]*[/+-](ndjson|jsonl|json-?lines)\s*(;|$)/i.test(mediaType);
}

export function isText(mediaType: string): boolean {
  const text = /^text\b|^[^;]*[/+-](xml|yaml|javascript|urlencoded)\s*(;|$)|;\s*charset=/i;
  return text.test(mediaType) || isJSONLines(mediaType);
}
