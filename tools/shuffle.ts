/** The items in a random order, which is the same for the same seed. */
export function shuffled<T>(items: readonly T[], seed: number): T[] {
  let state = seed % 0x7ffffffe + 1;
  const keyed = items.map((item) => ({ item, key: state = state * 48271 % 0x7fffffff }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}
