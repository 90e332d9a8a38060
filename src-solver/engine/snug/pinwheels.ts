/** Finds five assemblies that interlock with little waste. The letters are those of the drawing at `Pinwheel`. */
import type { Size } from '../../model/problem.ts';
import type { Stop } from '../../model/stop.ts';
import type { AssemblyStore, Pinwheel } from './assembly-store.ts';
import { SideIndex } from './side-index.ts';

export interface PinwheelOrder {
  /** The assemblies to choose from. */
  readonly parts: readonly number[];
  readonly sheet: Size;
  /** How far two lengths that should be equal may differ, as a share of them. */
  readonly tolerance: number;
  readonly onFound: (pinwheel: Pinwheel) => void;
}

export class PinwheelSearch {
  private readonly store: AssemblyStore;
  private readonly order: PinwheelOrder;
  private readonly byLength: SideIndex;
  private readonly byWidth: SideIndex;
  /** The pieces that are left after one, two, three and four of the parts. */
  private readonly left: Int32Array[];
  private work: number = 0;

  constructor(store: AssemblyStore, order: PinwheelOrder) {
    this.store = store;
    this.order = order;
    this.byLength = new SideIndex(order.parts, store.sides, 0);
    this.byWidth = new SideIndex(order.parts, store.sides, 1);
    this.left = Array.from({ length: 6 }, () => store.tallies.all.slice());
  }

  /** As the part after `taken` others. False where the pieces do not reach. */
  private take(assembly: number, taken: number): boolean {
    const { sets, tallies } = this.store;
    const { words } = tallies;
    const [before, after] = [this.left[taken], this.left[taken + 1]];
    this.work += 3;
    if (!tallies.holds(before, sets, assembly * words)) return false;
    for (let word = 0; word < words; word++) after[word] = before[word] - sets[assembly * words + word];
    return true;
  }

  private forEachFirst(stop: Stop, extend: (a: number) => void): boolean {
    for (const a of this.order.parts) {
      this.work = 10;
      if (this.take(a, 0)) extend(a);
      if (stop.spend(this.work)) return false;
    }
    return true;
  }

  /** Those that fill the sheet: its edges give each part one side. False where the stop came first. */
  fillSheet(stop: Stop): boolean {
    const { byLength, byWidth } = this;
    const { sides } = this.store;
    const { sheet, tolerance } = this.order;
    const [spareX, spareY] = [tolerance * sheet.length, tolerance * sheet.width];
    return this.forEachFirst(stop, (a) => {
      const [restX, restY] = [sheet.length - sides[2 * a], sheet.width - sides[2 * a + 1]];
      const [firstD, endD] = [byWidth.from(restY - spareY), byWidth.from(restY + 1)];
      for (let atB = byLength.from(restX - spareX); firstD < endD && byLength.sides[atB] <= restX; atB++) {
        const belowB = sheet.width - byLength.others[atB];
        if (belowB >= restY || !this.take(byLength.assemblies[atB], 1)) continue;
        for (let atC = byWidth.from(belowB - spareY); byWidth.sides[atC] <= belowB; atC++, this.work++) {
          const c = byWidth.assemblies[atC];
          const besideC = sheet.length - byWidth.others[atC];
          // Half a turn of the sheet swaps A and C.
          if (c < a || besideC >= sides[2 * a] || !this.take(c, 2)) continue;
          this.work += (endD - firstD) >> 1;
          for (let atD = firstD; atD < endD; atD++) {
            const length = byWidth.others[atD];
            if (length > besideC || length < besideC - spareX || !this.take(byWidth.assemblies[atD], 3)) continue;
            this.fillHub(a, byLength.assemblies[atB], c, byWidth.assemblies[atD]);
          }
        }
      }
    });
  }

  private fillHub(a: number, b: number, c: number, d: number): void {
    const { byLength } = this;
    const { sides } = this.store;
    const { sheet, tolerance, onFound } = this.order;
    const length = sheet.length - sides[2 * b] - sides[2 * d];
    const width = sheet.width - sides[2 * a + 1] - sides[2 * c + 1];
    const leastWidth = width - 2 * tolerance * sheet.width;
    for (let at = byLength.from(length - 2 * tolerance * sheet.length); byLength.sides[at] <= length; at++) {
      const e = byLength.assemblies[at];
      this.work++;
      if (byLength.others[at] <= width && byLength.others[at] >= leastWidth && this.take(e, 4))
        onFound([a, b, c, d, e]);
    }
  }

  /** Those of any size within the sheet: A and the hub give B and D one side each. False where the stop came first. */
  fillAny(stop: Stop): boolean {
    const { byLength, byWidth } = this;
    const { sides } = this.store;
    const { sheet, tolerance } = this.order;
    return this.forEachFirst(stop, (a) => {
      const [lengthA, widthA] = [sides[2 * a], sides[2 * a + 1]];
      const spareX = tolerance * lengthA;
      for (let atE = 0; byLength.sides[atE] < lengthA; atE++, this.work += 4) {
        const e = byLength.assemblies[atE];
        const [lengthD, widthB] = [lengthA - byLength.sides[atE], widthA + byLength.others[atE]];
        const spareY = tolerance * widthB;
        const [firstB, endB] = [byWidth.from(widthB - spareY), byWidth.from(widthB + spareY + 0.5)];
        if (firstB === endB || widthB >= sheet.width || !this.take(e, 1)) continue;
        for (let atD = byLength.from(lengthD - spareX); byLength.sides[atD] <= lengthD + spareX; atD++, this.work++) {
          const width = widthA + byLength.others[atD];
          if (width <= widthB || width > sheet.width || !this.take(byLength.assemblies[atD], 2)) continue;
          for (let atB = firstB; atB < endB; atB++, this.work++) {
            if (lengthA + byWidth.others[atB] > sheet.length || !this.take(byWidth.assemblies[atB], 3)) continue;
            this.fillCorner(a, byWidth.assemblies[atB], byLength.assemblies[atD], e);
          }
        }
      }
    });
  }

  private fillCorner(a: number, b: number, d: number, e: number): void {
    const { byLength } = this;
    const { sides } = this.store;
    const { tolerance, onFound } = this.order;
    const [length, width] = [sides[2 * a] + sides[2 * b], sides[2 * a + 1] + sides[2 * d + 1]];
    const [lengthC, widthC] = [length - sides[2 * d], width - sides[2 * b + 1]];
    const [spareX, spareY] = [tolerance * length, tolerance * width];
    this.work += 6;
    for (let at = byLength.from(lengthC - spareX); byLength.sides[at] <= lengthC + spareX; at++, this.work++) {
      const c = byLength.assemblies[at];
      if (c >= a && Math.abs(byLength.others[at] - widthC) <= spareY && this.take(c, 4)) onFound([a, b, c, d, e]);
    }
  }
}
