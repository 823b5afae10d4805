/** Two parameters with one key are the same to a server. */
export function parameterKeyOf({ in: place, name }: { in: string; name: string }): string {
  return `${place} ${place === 'header' ? name.toLowerCase() : name}`;
}
