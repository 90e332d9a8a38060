import { decimalMark, type DecimalMark } from '../language/numbers.ts';
import { readLength } from '../order/read-typed.ts';
import type { ListReading } from './list-reading.ts';

/** Pasted rows may come from the grid. Where it would take the likes of `3,175` as it shows them, nothing is asked. */
export function decimalOfPasted({ questions, unit }: ListReading): DecimalMark | undefined {
  const question = questions.at(0);
  return question?.about === 'decimal' && !readLength(question.cell, unit, 'size').error ? decimalMark() : undefined;
}
