const ANNOTATIONS = ['title', 'examples'];

/**
 * Where two OpenAPI documents ask for different things, once every `$ref` is followed.
 * A schema's title and examples are no part of that.
 */
export function wireDifferences(first, second) {
  const differences = [];
  const compared = new Set();
  const resolve = (value, document) => {
    if (typeof value?.$ref !== 'string') return { value };
    const { $ref, ...beside } = value;
    const { value: target, name = $ref } = resolve(
      document.components.schemas[$ref.split('/').pop()],
      document,
    );
    const kept = Object.entries(target).filter(([key]) => !ANNOTATIONS.includes(key));
    return { value: { ...Object.fromEntries(kept), ...beside }, name };
  };
  const compare = (a, b, path) => {
    const [left, right] = [resolve(a, first), resolve(b, second)];
    if (left.name && right.name) {
      const pair = JSON.stringify([a, b]);
      if (compared.has(pair)) return;
      compared.add(pair);
    }
    if (typeof left.value !== 'object' || typeof right.value !== 'object') {
      if (left.value !== right.value) differences.push(path);
      return;
    }
    for (const key of new Set([...Object.keys(left.value), ...Object.keys(right.value)]))
      compare(left.value[key], right.value[key], `${path}/${key}`);
  };
  compare(first.paths, second.paths, '');
  return differences;
}
