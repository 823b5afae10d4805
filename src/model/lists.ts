/** Both JSON formats leave out an optional list that is empty. */
export function unlessEmpty<List extends readonly unknown[]>(
  list: List | undefined,
): List | undefined {
  return list?.length ? list : undefined;
}
