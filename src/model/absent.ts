// Both JSON formats leave out a key that has no value, and an optional list that is empty.

export function unlessEmpty<List extends readonly unknown[]>(
  list: List | undefined,
): List | undefined {
  return list?.length ? list : undefined;
}

/** A copy without the keys that are `undefined`. */
export function withoutAbsent<Fields extends object>(fields: Fields): Fields {
  const present: Partial<Fields> = {};
  for (const key in fields) {
    const value = fields[key];
    if (value !== undefined) present[key] = value;
  }
  return present as Fields;
}
