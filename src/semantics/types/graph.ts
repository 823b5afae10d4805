interface Visit<Node> {
  readonly node: Node;
  readonly order: number;
  readonly unvisited: Iterator<Node>;
  lowest: number;
}

/**
 * Groups the nodes that can reach one another (Tarjan's algorithm, with its own stack). A group
 * comes after every other group that it can reach.
 */
export function componentsOf<Node>(
  nodes: Iterable<Node>,
  edgesOf: (node: Node) => Iterable<Node>,
): Map<Node, Node[]> {
  const components = new Map<Node, Node[]>();
  const orders = new Map<Node, number>();
  const ungrouped: Node[] = [];
  const path: Visit<Node>[] = [];

  const enter = (node: Node): void => {
    const order = orders.size;
    orders.set(node, order);
    ungrouped.push(node);
    path.push({ node, order, lowest: order, unvisited: edgesOf(node)[Symbol.iterator]() });
  };
  const leave = ({ node, order, lowest }: Visit<Node>): void => {
    path.pop();
    const parent = path.at(-1);
    if (parent) parent.lowest = Math.min(parent.lowest, lowest);
    if (lowest < order) return;
    const component = ungrouped.splice(ungrouped.lastIndexOf(node));
    for (const member of component) components.set(member, component);
  };

  for (const root of nodes) {
    if (!orders.has(root)) enter(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const edge = visit.unvisited.next();
      if (edge.done) leave(visit);
      else if (!orders.has(edge.value)) enter(edge.value);
      else if (!components.has(edge.value))
        visit.lowest = Math.min(visit.lowest, orders.get(edge.value) ?? 0);
    }
  }
  return components;
}

/**
 * Works out a value that depends on the next link's, from the far end of a chain back to `start`.
 * A loop, so that a long chain cannot overflow the stack. A cycle is cut where it closes.
 */
export function foldChain<Link, Value>(
  cache: Map<Link, Value>,
  start: Link,
  nextOf: (link: Link) => Link | undefined,
  valueFor: (link: Link, next: Value | undefined) => Value,
): Value {
  const chain = new Set<Link>();
  let link: Link | undefined = start;
  for (; link !== undefined && !cache.has(link) && !chain.has(link); link = nextOf(link))
    chain.add(link);
  let value = link === undefined ? undefined : cache.get(link);
  for (const each of [...chain].reverse()) {
    value = valueFor(each, value);
    cache.set(each, value);
  }
  return value as Value;
}
