/** Assemblies by one of their sides, for finding those of about a size at once. */

const CELLS = 1024;

export class SideIndex {
  /** Shortest first. */
  readonly assemblies: Int32Array;
  /** Beside `assemblies`: that side, and the other. */
  readonly sides: Float64Array;
  readonly others: Float64Array;
  private readonly starts: Int32Array = new Int32Array(CELLS + 1);
  private readonly perCell: number;

  /** `sides` holds each assembly's side along x and along y. */
  constructor(assemblies: ArrayLike<number>, sides: Float64Array, axis: number) {
    this.assemblies = Int32Array.from(assemblies).sort((a, b) => sides[2 * a + axis] - sides[2 * b + axis]);
    this.sides = Float64Array.from(this.assemblies, (assembly) => sides[2 * assembly + axis]);
    this.others = Float64Array.from(this.assemblies, (assembly) => sides[2 * assembly + 1 - axis]);
    this.perCell = CELLS / ((this.sides.at(-1) ?? 0) + 1);
    for (let cell = 0, at = 0; cell <= CELLS; cell++) {
      while (at < this.sides.length && this.sides[at] * this.perCell < cell) at++;
      this.starts[cell] = at;
    }
  }

  /** The place of the first whose side is at least this. */
  from(side: number): number {
    const { sides } = this;
    let at = this.starts[Math.max(0, Math.min(CELLS, Math.floor(side * this.perCell)))];
    while (at < sides.length && sides[at] < side) at++;
    return at;
  }
}
