/** Pairs the elements of two lists. */

/** Bounds the comparisons of one pass, however many elements a table holds. */
const MAX_TRIES = 2 ** 16;

export class Pairing<T> {
  readonly pairs: (readonly [old: T, now: T])[] = [];
  /** What has no partner yet, in order. */
  old: readonly T[];
  now: readonly T[];

  constructor(old: readonly T[], now: readonly T[]) {
    this.old = old;
    this.now = now;
  }

  /** Pairs those that fit: first at the same position, then wherever they are. */
  by(fits: (old: T, now: T) => boolean): this {
    return this.inOrder(fits).#anywhere(fits);
  }

  inOrder(fits: (old: T, now: T) => boolean = () => true): this {
    const { old, now } = this;
    const paired = old.map((element, i) => i < now.length && fits(element, now[i]!));
    paired.forEach((isPaired, i) => isPaired && this.pairs.push([old[i]!, now[i]!]));
    this.old = old.filter((_, i) => !paired[i]);
    this.now = now.filter((_, i) => !paired[i]);
    return this;
  }

  #anywhere(fits: (old: T, now: T) => boolean): this {
    const reach = Math.ceil(MAX_TRIES / this.old.length);
    const waiting = this.now.toReversed();
    this.old = this.old.filter((element) => {
      for (let i = waiting.length - 1; i >= 0 && i >= waiting.length - reach; i--) {
        if (!fits(element, waiting[i]!)) continue;
        this.pairs.push([element, waiting.splice(i, 1)[0]!]);
        return false;
      }
      return true;
    });
    this.now = waiting.reverse();
    return this;
  }
}
