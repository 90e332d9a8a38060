/** The building blocks of the job and plan schemas. They forgive spelling, never meaning. */
import * as z from 'zod/mini';
import { t, tc } from '../language/translate.ts';
import { InputError } from './input-error.ts';
import { LIMITS } from './limits.ts';
import { isNearMiss } from './near-miss.ts';

export const FILE_VERSION = 1;

type Field<T> = z.ZodMiniType<T>;

/** What a value must be. Schemas outlive a change of language, so it is worded only when it is broken. */
type Rule = () => string;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const bare = (name: string): string => name.replace(/[\s_-]/g, '').toLowerCase();

const prepared = <T>(prepare: (value: unknown, payload: z.core.ParsePayload) => unknown, schema: Field<T>): Field<T> =>
  z.pipe(z.transform(prepare), schema as z.ZodMiniType<T, unknown>);

/**
 * An object whose keys may be in any letter case. A null counts as absent, and unknown keys are passed over, but for
 * a near miss of an absent `weighty` field: its default would quietly give a wrong plan.
 */
export function record<Shape extends z.core.$ZodShape>(
  shape: Shape,
  weighty: readonly (keyof Shape & string)[] = [],
): Field<z.output<z.ZodMiniObject<Shape>>> {
  const known = new Map(Object.keys(shape).map((key) => [bare(key), key]));
  const respell = (value: unknown, { issues }: z.core.ParsePayload): unknown => {
    if (!isRecord(value)) return value;
    const respelt: Record<string, unknown> = {};
    const unknown: string[] = [];
    for (const key in value) {
      const name = Object.hasOwn(shape, key) ? key : known.get(bare(key));
      if ((value[key] ?? null) === null) continue;
      if (!name) unknown.push(key);
      else if (name === key || (value[name] ?? null) === null) respelt[name] = value[key];
    }
    for (const key of unknown) {
      const spelt = bare(key);
      const meant = weighty.find((field) => !(field in respelt) && isNearMiss(spelt, field.toLowerCase()));
      if (!meant) continue;
      issues.push({
        code: 'custom',
        input: value,
        path: [meant],
        message: t('must be written in place of {key}', { key: quote(key) }),
      });
      break;
    }
    return respelt;
  };
  return prepared(respell, z.object(shape, { error: () => t('must be an object') }));
}

/** Ends at the first bad entry, so that an absurd list is refused at once. */
export function list<T>(entry: Field<T>, most: number = Infinity): Field<T[]> {
  return z.transform((input: unknown, { issues }: z.core.ParsePayload): T[] => {
    const refuse = (message: string, path: PropertyKey[] = []): T[] => {
      issues.push({ code: 'custom', input, message, path });
      return [];
    };
    if (!Array.isArray(input)) return refuse(t('must be a list'));
    if (input.length > most)
      return refuse(t('may have at most {most, plural, one {# entry} other {# entries}}', { most }));
    const entries: T[] = [];
    for (const value of input) {
      const { data, error } = entry.safeParse(value);
      if (error) return refuse(error.issues[0].message, [entries.length, ...error.issues[0].path]);
      entries.push(data);
    }
    return entries;
  });
}

const PLAIN_NUMBER = /^\s*[+-]?(\d+\.?\d*|\.\d+)\s*$/;

export const number = (
  rule: Rule = () => t('must be a number'),
  holds: (value: number) => boolean = () => true,
): Field<number> =>
  prepared(
    (value) => (typeof value === 'string' && PLAIN_NUMBER.test(value) ? Number(value) : value),
    z.number({ error: rule }).check(z.refine(holds, { error: rule })),
  );

export const wholeNumber = (least: number, most: number): Field<number> =>
  number(
    () => t('must be a whole number from {least} to {most}', { least, most }),
    (n) => Number.isInteger(n) && n >= least && n <= most,
  );

export const text = (most: number = LIMITS.textLength): Field<string> =>
  prepared(
    (value) => (typeof value === 'number' ? String(value) : value),
    z.string({ error: () => t('must be text') }).check(
      z.maxLength(most, {
        error: () => t('may have at most {most, plural, one {# character} other {# characters}}', { most }),
      }),
    ),
  );

const folded = (value: unknown): unknown => (typeof value === 'string' ? value.trim().toLowerCase() : value);

export const choice = <const T extends string>(options: readonly T[]): Field<T> =>
  prepared(folded, z.enum(options, { error: () => t('must be one of {keywords}', { keywords: options.join(', ') }) }));

export const flag = (): Field<boolean> =>
  prepared(
    (value) => {
      const word = folded(value);
      return word === 'true' ? true : word === 'false' ? false : value;
    },
    z.boolean({ error: () => tc('true and false are keywords of the file', 'must be true or false') }),
  );

export const version = (): Field<number> =>
  number(
    () => t('must be {version}; a higher version needs a newer Kerfline', { version: FILE_VERSION }),
    (value) => value === FILE_VERSION,
  );

const quote = (text: string): string => JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);

/** `materials[0] ("Oak").parts[2] ("side").length`, and the value that stands there. */
function locate(json: unknown, path: readonly PropertyKey[]): { place: string; value: unknown } {
  let [place, value] = ['', json];
  for (const step of path) {
    if (typeof step === 'number') {
      value = Array.isArray(value) ? value[step] : undefined;
      const name = isRecord(value) ? (value.id ?? value.name) : undefined;
      place += `[${step}]${typeof name === 'string' ? ` (${quote(name)})` : ''}`;
    } else {
      const key = String(step);
      value = isRecord(value)
        ? (value[key] ?? Object.entries(value).find(([name]) => bare(name) === bare(key))?.[1])
        : undefined;
      place += place ? `.${key}` : key;
    }
  }
  return { place: place || t('the file'), value };
}

/** Never looks inside a value, which may be nested without end. */
function breachInWords(place: string, rule: string, value: unknown): string {
  if (value === undefined || value === null)
    return tc('the rule is a clause that stands alone, as after a colon', '{place} {rule}, but is missing', {
      place,
      rule,
    });
  if (isRecord(value))
    return tc('the rule is a clause that stands alone, as after a colon', '{place} {rule}, but is an object', {
      place,
      rule,
    });
  if (Array.isArray(value))
    return tc('the rule is a clause that stands alone, as after a colon', '{place} {rule}, but is a list of {count}', {
      place,
      rule,
      count: value.length,
    });
  return tc('the rule is a clause that stands alone, as after a colon', '{place} {rule}, but is {value}', {
    place,
    rule,
    value: typeof value === 'string' ? quote(value) : String(value),
  });
}

export function faultAt(json: unknown, path: readonly PropertyKey[], rule: string): InputError {
  const { place, value } = locate(json, path);
  return new InputError(breachInWords(place, rule, value));
}

export function parseWith<T>(schema: Field<T>, json: unknown): T {
  const result = schema.safeParse(json);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw faultAt(json, issue.path, issue.message);
}
