/** Media types are the same whatever their parameters and letter case. */
export function essenceOf(mediaType: string): string {
  return (mediaType.split(';', 1)[0] ?? '').trim().toLowerCase();
}

export function isJSON(mediaType: string): boolean {
  return /^[^;]*[/+]json\s*(?:;|$)/i.test(mediaType);
}

/** JSON is asked for wherever the model offers it. */
export function preferredOf(mediaTypes: readonly string[]): string {
  return mediaTypes.find(isJSON) ?? mediaTypes[0] ?? '';
}
