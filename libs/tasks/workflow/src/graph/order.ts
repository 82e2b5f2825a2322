/** Who comes after whom, among items that are numbered from 0. */
export type Successors = readonly (readonly number[])[];

/** Items in dependency order, the lowest ready number first. Those in or after a cycle are absent. */
export function topologicalOrder(successors: Successors): number[] {
  const waiting = new Uint32Array(successors.length);
  for (const next of successors.flat()) waiting[next]!++;
  // An ascending array is a valid heap.
  const ready = [...successors.keys()].filter((item) => waiting[item] === 0);
  const order: number[] = [];
  while (ready.length > 0) {
    const item = takeLeast(ready);
    order.push(item);
    for (const next of successors[item]!) if (--waiting[next]! === 0) insert(ready, next);
  }
  return order;
}

/** Cycles that share no item, each in the direction of its arrows and from its lowest number. */
export function findCycles(successors: Successors): number[][] {
  const visited = new Set(topologicalOrder(successors));
  const before = new Map<number, number>();
  for (const [item, nexts] of successors.entries()) {
    if (!visited.has(item)) for (const next of nexts) before.set(next, item);
  }
  // Whatever could not be ordered has a predecessor that could not, so going back ends in a cycle.
  return [...successors.keys()].flatMap((start) => {
    const trail: number[] = [];
    let item = start;
    for (; !visited.has(item); item = before.get(item)!) {
      visited.add(item);
      trail.push(item);
    }
    if (!trail.includes(item)) return [];
    const cycle = trail.slice(trail.indexOf(item)).reverse();
    const lowest = cycle.indexOf(cycle.reduce((a, b) => Math.min(a, b)));
    return [[...cycle.slice(lowest), ...cycle.slice(0, lowest)]];
  });
}

function insert(heap: number[], item: number): void {
  let at = heap.length;
  for (let parent; at > 0 && heap[(parent = (at - 1) >> 1)]! > item; at = parent) {
    heap[at] = heap[parent]!;
  }
  heap[at] = item;
}

function takeLeast(heap: number[]): number {
  const least = heap[0]!;
  const item = heap.pop()!;
  let at = 0;
  for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
    if ((heap[child + 1] ?? Infinity) < heap[child]!) child++;
    if (item < heap[child]!) break;
    heap[at] = heap[child]!;
  }
  if (heap.length > 0) heap[at] = item;
  return least;
}
