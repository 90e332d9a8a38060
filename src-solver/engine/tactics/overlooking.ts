/**
 * For stock with defects: searches as if it had none, which is much easier, and then moves each pattern's pieces
 * off them. A few defects mostly find room in the waste, if the rows are laid in the right order.
 */
import { type Layout, type Pattern, usedLength } from '../../model/layout.ts';
import type { Listener } from '../../model/method.ts';
import type { Bin, Problem } from '../../model/problem.ts';
import { compareRanks, rankOf } from '../../model/rank.ts';
import type { Stop } from '../../model/stop.ts';
import { justBelow } from '../ruin/budget.ts';
import { dodgeDefects } from '../sheets/dodge-defects.ts';
import { Arena, type Tactic } from './arena.ts';
import { type Entry, Rota } from './rota.ts';

/** Where the search without defects has got ahead to no avail for this many turns, it starts again. */
const MOST_IDLE_TURNS = 4;

const isSameSheet = (a: Bin, b: Bin): boolean =>
  a.kind === 'sheet' && b.kind === 'sheet' && a.length === b.length && a.width === b.width && a.cost === b.cost;

export class Overlooking implements Tactic {
  private readonly arena: Arena;
  private readonly teamFor: (arena: Arena) => Entry[];
  private readonly flawless: Problem;
  /** The best without defects, and the last that was tried with them. */
  private best: Layout = [];
  private tried: Layout | undefined;
  private rota: Rota | undefined;
  private idleTurns: number = 0;

  constructor(arena: Arena, teamFor: (arena: Arena) => Entry[]) {
    this.arena = arena;
    this.teamFor = teamFor;
    this.flawless = { ...arena.problem, bins: arena.problem.bins.map((bin): Bin => ({ ...bin, defects: [] })) };
  }

  private startAgain(): Rota {
    const { arena, flawless } = this;
    this.best = this.tried = arena.best().layout;
    const listener: Listener = {
      layout: (layout: Layout): void => {
        if (compareRanks(rankOf(flawless, layout), rankOf(flawless, this.best)) < 0) this.best = layout;
      },
      best: () => this.best,
      bound: () => undefined,
      bestBound: () => arena.bound(),
    };
    return new Rota(this.teamFor(new Arena(flawless, { listener, random: arena.random }, arena.tuning)));
  }

  async turn(_work: number, stop: Stop): Promise<boolean> {
    const { arena, flawless } = this;
    const lead = (): number => compareRanks(arena.best(), rankOf(flawless, this.best));
    if (!this.rota || (lead() > 0 && this.idleTurns >= MOST_IDLE_TURNS)) this.rota = this.startAgain();
    if (lead() < 0) this.best = this.tried = arena.best().layout;
    const goesOn = await this.rota.playTurn(stop);
    this.idleTurns = this.best === this.tried ? this.idleTurns + 1 : 0;
    this.tried = this.best;
    const dodged = lead() > 0 ? this.dodge(this.best, stop) : undefined;
    if (dodged) arena.offer(dodged);
    return goesOn;
  }

  /** A strip may grow by some of what the layout saves. */
  private lengthFor({ bin, placements }: Pattern, spare: number): number {
    const { problem, catalogue, random } = this.arena;
    const { kind, length, costPerLength } = problem.bins[bin];
    if (kind === 'sheet') return length;
    const growth = Math.floor((Math.max(0, spare) * random.next() ** 2) / (costPerLength || 1));
    return Math.min(length, catalogue.ampleLength, usedLength(problem, placements) + growth);
  }

  /** A pattern may also move to another sheet of its size, whose defects lie elsewhere. */
  private dodge(layout: Layout, stop: Stop): Layout | undefined {
    const { problem, catalogue, random } = this.arena;
    const { bins } = problem;
    const left = bins.map(({ quantity }) => quantity);
    const spare = justBelow(this.arena.best().cost) - rankOf(this.flawless, layout).cost;
    const dodged: Pattern[] = [];
    for (const pattern of layout) {
      const own = bins[pattern.bin];
      const twins = [...bins.keys()].filter((bin) => bin !== pattern.bin && isSameSheet(bins[bin], own));
      const length = this.lengthFor(pattern, spare);
      let found: Pattern | undefined;
      for (const bin of [pattern.bin, ...twins])
        if (left[bin] >= pattern.count) found ??= dodgeDefects(catalogue, { ...pattern, bin }, length, random, stop);
      if (!found) return undefined;
      left[found.bin] -= found.count;
      dodged.push(found);
    }
    return dodged;
  }
}
