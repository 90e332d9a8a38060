import { sameName } from '../../../src-shared/order/shop-material.ts';
import { searchable } from '../../components/text-order.ts';

/** The choices that hold every typed word, in any order. The nearest come first. */
export function suggest(choices: readonly string[], text: string): string[] {
  const words = searchable(text.trim()).split(/\s+/);
  const place = (choice: string): number => (sameName(choice, text) ? -1 : searchable(choice).indexOf(words[0]));
  return choices
    .filter((choice) => words.every((word) => searchable(choice).includes(word)))
    .sort((a, b) => place(a) - place(b));
}
