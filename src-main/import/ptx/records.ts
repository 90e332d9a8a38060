/** The lines of a PTX file as records, whose fields complain by line and by the name that the format gives them. */
import { InputError } from '../../../src-shared/base/input-error.ts';
import { LIMITS } from '../../../src-shared/base/limits.ts';
import { t } from '../../../src-shared/language/translate.ts';
import { toNanometres, type Nanometres, type Unit } from '../../../src-shared/length/units.ts';

/** As far as they are read. */
const FIELDS = {
  HEADER: 'VERSION TITLE UNITS',
  JOBS: 'JOB_INDEX NAME DESC ORD_DATE CUT_DATE CUSTOMER',
  PARTS_REQ: 'JOB_INDEX PART_INDEX CODE MAT_INDEX LENGTH WIDTH QTY_REQ QTY_OVER QTY_UNDER GRAIN',
  PARTS_INF:
    'JOB_INDEX PART_INDEX DESC LABEL_QTY FIN_LENGTH FIN_WIDTH ORDER EDGE1 EDGE2 EDGE3 EDGE4 EDG_PG1 EDG_PG2 EDG_PG3 EDG_PG4 FACE_LAM BACK_LAM CORE PALLET',
  BOARDS:
    'JOB_INDEX BRD_INDEX CODE MAT_INDEX LENGTH WIDTH QTY_STOCK QTY_USED COST STK_FLAG INFORMATION MAT_PARAM GRAIN TYPE BIN SUPPLIER EXTRA_INFORMATION COST_METHOD',
  MATERIALS:
    'JOB_INDEX MAT_INDEX CODE DESC THICK BOOK KERF_RIP KERF_XCT TRIM_FRIP TRIM_VRIP TRIM_FXCT TRIM_VXCT TRIM_HEAD TRIM_FRCT TRIM_VRCT RULE1 RULE2 RULE3',

  PATTERNS: 'JOB_INDEX PTN_INDEX BRD_INDEX TYPE QTY_RUN',
  CUTS: 'JOB_INDEX PTN_INDEX CUT_INDEX SEQUENCE FUNCTION DIMENSION QTY_RPT PART_INDEX QTY_PARTS',
} as const;

export type Kind = keyof typeof FIELDS;
type Words<Text> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text;
export type FieldOf<Of extends Kind> = Words<(typeof FIELDS)[Of]>;

const NAMES = Object.fromEntries(Object.entries(FIELDS).map(([kind, names]) => [kind, names.split(' ')]));
/** An offcut's size follows from its cuts. */
const PASSED_OVER = ['NOTES', 'OFFCUTS', 'PARTS_UDI', 'PARTS_DST', 'PTN_UDI', 'VECTORS'];

const faultAt = (line: number, cause: string): InputError => new InputError(t('Line {line}: {cause}', { line, cause }));
const shown = (text: string): string => (text.length > 30 ? `${text.slice(0, 30)}…` : text);

export class Row<Of extends Kind> {
  readonly kind: Of;
  readonly line: number;
  readonly #fields: string[];

  constructor(kind: Of, line: number, fields: string[]) {
    this.kind = kind;
    this.line = line;
    this.#fields = fields;
  }

  fault(cause: string): InputError {
    return faultAt(this.line, cause);
  }

  text(field: FieldOf<Of>): string {
    return (this.#fields[NAMES[this.kind].indexOf(field)] ?? '').slice(0, LIMITS.textLength);
  }

  /** Undefined where the field is empty, which is not the same as 0. */
  number(field: FieldOf<Of>, least: number, most: number, isWhole: boolean = false): number | undefined {
    const text = this.text(field);
    if (text === '') return undefined;
    const value = /^[+-]?(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : NaN;
    const isInRange = value >= least && value <= most;
    if (isInRange && (!isWhole || Number.isInteger(value))) return value;
    // The numbers keep their point, as the file must have them.
    const [record, found] = [this.kind, isInRange ? value : t('“{name}”', { name: shown(text) })];
    throw this.fault(
      isWhole
        ? t('{field} of {record} must be a whole number from {least} to {most}, and is {found}.', {
            field,
            record,
            least,
            most,
            found,
          })
        : t('{field} of {record} must be a number from {least, number} to {most, number}, and is {found}.', {
            field,
            record,
            least,
            most,
            found,
          }),
    );
  }

  whole(field: FieldOf<Of>, least: number = 0, most: number = LIMITS.quantity): number | undefined {
    return this.number(field, least, most, true);
  }

  length(field: FieldOf<Of>, unit: Unit, least: number = 0): Nanometres | undefined {
    const value = this.number(field, least, unit === 'in' ? 9_999 : 99_999);
    return value === undefined ? undefined : toNanometres(value, unit);
  }

  missing(field: FieldOf<Of>): never {
    throw this.fault(t('{record} has no {field}.', { record: this.kind, field }));
  }

  size(field: FieldOf<Of>, unit: Unit): Nanometres {
    return this.length(field, unit, 0.001) ?? this.missing(field);
  }

  /** What an index stands for: indexes count within their job. */
  key(field: FieldOf<Of>): string {
    return `${Number(this.#fields[0]) || 1}/${this.whole(field) ?? this.missing(field)}`;
  }
}

export type Rows = { [Of in Kind]: Row<Of>[] };

/** Not quite CSV: spaces may come before a quote, and a bare field may hold an inch mark. */
function splitFields(text: string, line: number): string[] {
  const field = /[ \t]*(?:"((?:[^"]|"")*)"[ \t]*|(?![ \t"])([^,]*))(,|$)/y;
  const fields: string[] = [];
  for (let more = true; more;) {
    const match = field.exec(text);
    if (!match) throw faultAt(line, t('a text in quotes does not end where its field does.'));
    fields.push((match[1]?.replaceAll('""', '"') ?? match[2]).trim());
    more = match[3] === ',';
  }
  return fields;
}

const LONGEST_LINE = 100_000;

export function readRows(text: string): { rows: Rows; notes: string[] } {
  const rows = Object.fromEntries(Object.keys(FIELDS).map((kind) => [kind, [] as Row<Kind>[]]));
  const unknown = new Map<string, number>();
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    if (line.trim() === '') continue;
    const name = line.split(',', 1)[0].replaceAll('"', '').trim().toUpperCase();
    if (!/^[A-Z]\w*$/.test(name) || line.length > LONGEST_LINE) {
      throw faultAt(
        index + 1,
        t('“{text}” is no PTX record, which is a name and then fields between commas.', { text: shown(line.trim()) }),
      );
    }
    if (Object.hasOwn(rows, name)) {
      rows[name].push(new Row(name as Kind, index + 1, splitFields(line, index + 1).slice(1)));
    } else if (!PASSED_OVER.includes(name) && !unknown.has(name)) unknown.set(name, index + 1);
  }
  const notes = [...unknown].map(([name, line]) =>
    t('Line {line}: “{name}” is no known record, and is passed over.', { line, name: shown(name) }),
  );
  return { rows: rows as Rows, notes: notes.slice(0, 10) };
}

/** Records by their index, which none may share. */
export function indexed<Of extends Kind>(rows: Row<Of>[], field: FieldOf<Of>): Map<string, Row<Of>> {
  const byKey = new Map<string, Row<Of>>();
  for (const row of rows) {
    const earlier = byKey.get(row.key(field));
    if (earlier)
      throw row.fault(
        t('{field} {index} is already that of line {line}.', { field, index: row.text(field), line: earlier.line }),
      );
    byKey.set(row.key(field), row);
  }
  return byKey;
}

export function referred<Of extends Kind, Value>(
  row: Row<Of>,
  field: FieldOf<Of>,
  among: Map<string, Value>,
  kind: Kind,
): Value {
  const found = among.get(row.key(field));
  if (found === undefined)
    throw row.fault(
      t('{field} is {index}, and the file has no such {record} line.', { field, index: row.text(field), record: kind }),
    );
  return found;
}
