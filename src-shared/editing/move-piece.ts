/** The planner's hand: each edit gives a new, verified plan, or the reason why not. The old plan is never changed. */
import { enclosing } from '../drawing/areas.ts';
import { matchedGroups } from '../job/groups.ts';
import { trimOf, type Area, type Job, type Material, type Stock } from '../job/job.ts';
import { isCutInOrder } from '../job/machine-rules.ts';
import { takesFromPile } from '../job/prices.ts';
import { t, tc } from '../language/translate.ts';
import type { Nanometres } from '../length/units.ts';
import { buildPattern } from '../plan/build-pattern.ts';
import { orderFault } from '../plan/check-machine.ts';
import { checkMaterialPlan } from '../plan/check-plan.ts';
import type { PlacedPart, Plan, PlanPattern } from '../plan/plan.ts';
import { remainderOf } from '../plan/remainder.ts';
import { totalPlan } from '../plan/total-plan.ts';
import { isSetAside } from '../summary/pile.ts';
import { cutTest, pinMarks } from '../summary/sheet-marks.ts';

/** Indexes into the plan's materials, that material's patterns, and the pattern's placements. */
export interface PieceAddress {
  material: number;
  pattern: number;
  index: number;
}

/** Where the top left corner of what is held goes. On a new sheet it goes in the corner, whatever `x` and `y` say. */
export interface Spot {
  pattern: number | 'new';
  x: Nanometres;
  y: Nanometres;
  /** A quarter turn from how it lies now. */
  turned: boolean;
}

export interface Refusal {
  fault: string;
}

export interface Moved {
  plan: Plan;
  /** Where the piece is now. */
  address: PieceAddress;
}

export const stockOf = (material: Material, pattern: PlanPattern): Stock =>
  material.stock.find(({ id }) => id === pattern.stock) as Stock;

/** A piece moves alone, or with the whole of its grain-matched group. The piece itself comes first. */
export function heldPieces(job: Job, plan: Plan, { material, pattern, index }: PieceAddress): PlacedPart[] {
  const { placements } = plan.materials[material].patterns[pattern];
  const { parts } = job.materials[material];
  const piece = placements[index];
  const group = matchedGroups(parts).find((members) => members.some(({ id }) => id === piece.part));
  if (!group) return [piece];
  const members = new Set(group.map(({ id }) => id));
  return [piece, ...placements.filter((other) => other !== piece && members.has(other.part))];
}

/** The room that the held pieces would take at a spot. */
export function areaAt(held: PlacedPart[], { x, y, turned }: Omit<Spot, 'pattern'>): Area {
  const { length, width } = enclosing(held);
  return turned ? { x, y, length: width, width: length } : { x, y, length, width };
}

function placedAt(held: PlacedPart[], { x, y, turned }: Omit<Spot, 'pattern'>): PlacedPart[] {
  if (turned) return [{ ...held[0], ...areaAt(held, { x, y, turned }), rotated: !held[0].rotated }];
  const origin = enclosing(held);
  return held.map((piece) => ({ ...piece, x: piece.x - origin.x + x, y: piece.y - origin.y + y }));
}

/** All the sheets of a pattern but one, which is about to change. */
const otherCopies = (pattern: PlanPattern): PlanPattern[] =>
  pattern.count > 1 ? [{ ...pattern, count: pattern.count - 1, marks: pattern.marks?.slice(0, -1) }] : [];

/** Where sheets are cut in order, the one that changes is the one nearest to the other sheet of the move. */
function withChanged(
  material: Material,
  pattern: PlanPattern,
  changed: PlanPattern[],
  isLater: boolean,
): PlanPattern[] {
  if (!isLater || !isCutInOrder(material)) return [...otherCopies(pattern), ...changed];
  const others = otherCopies(pattern).map((other) => ({ ...other, marks: pattern.marks?.slice(1) }));
  return [...changed, ...others];
}

const nextOnPile = (material: Material, patterns: readonly PlanPattern[]): Stock | undefined =>
  remainderOf(material, patterns).stock.find(({ quantity }) => quantity !== 0);

/** An empty sheet must still be taken off the pile, unless no other kind of sheet comes after it. */
const withoutNeedlessSheets = (patterns: PlanPattern[]): PlanPattern[] =>
  patterns.filter(
    (pattern, index) =>
      !isSetAside(pattern) ||
      pattern.locked ||
      pattern.marks ||
      patterns.slice(index).some((later) => later.stock !== pattern.stock && !isSetAside(later)),
  );

function withPatterns(job: Job, plan: Plan, index: number, patterns: PlanPattern[]): Plan {
  const result = totalPlan(job, job.materials[index], patterns, plan.materials[index]);
  return { ...plan, materials: plan.materials.with(index, result) };
}

/** Verifies only the sheets that change, which is quick enough to do all through a drag. */
export function previewMove(job: Job, plan: Plan, from: PieceAddress, to: Spot, newStock?: Stock): Moved | Refusal {
  const material = job.materials[from.material];
  const { patterns } = plan.materials[from.material];
  const source = patterns[from.pattern];
  const target = to.pattern === 'new' ? undefined : patterns[to.pattern];
  if (source.locked || target?.locked) return { fault: t('that sheet is locked') };
  const isCut = cutTest(plan);
  const isStarted = (pattern?: PlanPattern): boolean => !!pattern?.marks?.some((_, copy) => isCut(pattern, copy));
  if (isStarted(source) || isStarted(target)) return { fault: t('a sheet of that pattern is marked as cut') };
  const held = heldPieces(job, plan, from);
  if (to.turned && held.length > 1) return { fault: t('a grain-matched group cannot be turned') };

  const staying = source.placements.filter((piece) => !held.includes(piece));
  const isPile = takesFromPile(material);
  const fresh = (): Stock | undefined =>
    isPile ? nextOnPile(material, patterns) : (newStock ?? stockOf(material, source));
  const stock = target ? stockOf(material, target) : fresh();
  if (!stock) return { fault: t('the pile has no more sheets') };
  const { left, top } = trimOf(material, stock);
  const arriving = placedAt(held, target ? to : { ...to, x: left, y: top });
  const within = to.pattern === from.pattern;
  const present = within ? staying : (target?.placements ?? []);
  // Within a pattern all its sheets change alike. Between patterns one sheet of each does.
  const filled = buildPattern(material, stock, [...present, ...arriving], within ? source.count : 1, target?.cuts);
  if ('fault' in filled) return filled;
  const emptied =
    within || (staying.length === 0 && !isPile)
      ? []
      : buildPattern(material, stockOf(material, source), staying, 1, source.cuts);
  if ('fault' in emptied)
    return {
      fault: tc('the cause is a clause that stands alone, as after a colon', 'on the sheet that it leaves, {cause}', {
        cause: emptied.fault,
      }),
    };

  const movesBack = to.pattern !== 'new' && to.pattern < from.pattern;
  const changed = patterns.flatMap((pattern, index) => {
    if (index === to.pattern) return within ? filled : withChanged(material, pattern, [filled], !movesBack);
    return index === from.pattern ? withChanged(material, pattern, [emptied].flat(), movesBack) : pattern;
  });
  if (!target) changed.push(filled);
  const edited = isPile ? withoutNeedlessSheets(changed) : changed;
  const misordered = orderFault(material, edited);
  if (misordered) return misordered;
  const address = { material: from.material, pattern: edited.indexOf(filled), index: present.length };
  return { plan: withPatterns(job, plan, from.material, edited), address };
}

function verified(job: Job, moved: Moved | Refusal): Moved | Refusal {
  if ('fault' in moved) return moved;
  const { material } = moved.address;
  const [fault] = checkMaterialPlan(job.materials[material], job.unit, moved.plan.materials[material]);
  return fault === undefined ? moved : { fault };
}

/** A new sheet is the next of a pile. Otherwise it is of the piece's own stock, or of the first other that takes it. */
export function movePiece(job: Job, plan: Plan, from: PieceAddress, to: Spot): Moved | Refusal {
  const moved = verified(job, previewMove(job, plan, from, to));
  if (!('fault' in moved) || to.pattern !== 'new' || takesFromPile(job.materials[from.material])) return moved;
  for (const stock of job.materials[from.material].stock) {
    const other = verified(job, previewMove(job, plan, from, to, stock));
    if (!('fault' in other)) return other;
  }
  return moved;
}

/**
 * A locked pattern takes no edits, and stays as it is, with its numbers, when the rest is planned again. Where sheets
 * are cut `inOrder`, a lock holds those before it too, and so unlocking frees those after it.
 */
export function setLocked(
  plan: Plan,
  material: number,
  pattern: number,
  locked: boolean,
  inOrder: boolean = false,
): Plan {
  const follows = (index: number): boolean => index === pattern || (inOrder && index < pattern === locked);
  const pinned = locked ? pinMarks(plan, (own, index) => own === material && follows(index)) : plan;
  const result = pinned.materials[material];
  const patterns = result.patterns.map((each, index) =>
    follows(index) ? { ...each, locked: locked || undefined } : each,
  );
  return { ...plan, materials: plan.materials.with(material, { ...result, patterns }) };
}
