import { indices } from './lists';

/** Merges the integers below a count into sets, each represented by its lowest member. */
export class DisjointSets {
  private readonly parents: Int32Array;

  constructor(count: number) {
    this.parents = indices(count);
  }

  find(member: number): number {
    const { parents } = this;
    let at = member;
    while (parents[at] !== at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  join(a: number, b: number): void {
    const rootA = this.find(a);
    const rootB = this.find(b);
    this.parents[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
  }

  /** Numbers the sets from 0, in the order of their lowest members. */
  label(): { labels: Int32Array; count: number } {
    const labels = new Int32Array(this.parents.length);
    let count = 0;
    for (let member = 0; member < labels.length; member++) {
      const root = this.find(member);
      labels[member] = root === member ? count++ : labels[root];
    }
    return { labels, count };
  }
}
