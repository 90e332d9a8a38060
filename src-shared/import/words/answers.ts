import { t, tc } from '../../language/translate.ts';
import { COLUMN_ROLES, columnLetter, type ColumnRole } from '../column-roles.ts';
import type { ColumnRef, Question, RowDoubt } from '../findings.ts';
import { ALL_WORKSHEETS, type AssignedColumn, type ListChoices } from '../list-reading.ts';
import { numberText, unitWords } from './places.ts';

export interface Answer {
  label: string;
  choice: ListChoices;
}

/** For taking an answer back. */
export const doubtedRowsWords = (): Record<RowDoubt, string> => ({
  tiny: t('Leave out the rows that are too small for a part'),
  huge: t('Leave out the rows that are larger than any sheet'),
  bare: t('Leave out the rows without a quantity and a material'),
  sums: t('Leave out the row that holds the sums of the sizes'),
  heading: t('Leave out the rows under a heading for something other than parts'),
  sheets: t('Leave out the rows that are as large as a whole sheet'),
  corners: t('Leave out the rows that repeat a part at another position'),
});

const assign = ({ index, table }: ColumnRef, role: ColumnRole): AssignedColumn => ({ index, table, role });

const roleAnswers = (): Partial<Record<ColumnRole, string>> => ({
  ignore: tc('a column of a list', 'Leave it out'),
  grain: tc('what a column says of a part', 'Has grain'),
  rotate: tc('what a column says of a part', 'May be turned'),
  enabled: tc('what a column says of a part', 'Is to be cut'),
});

function proposals(proposal: ColumnRef[], either: ColumnRef | undefined): Answer[] {
  const asProposed = proposal.map((column) => assign(column, column.role));
  if (!either) return [{ label: t('That is right'), choice: { assigned: asProposed } }];
  const [letter, other] = [columnLetter(either.index), either.role === 'quantity' ? 'thickness' : 'quantity'] as const;
  const swapped = proposal.map((column) =>
    assign(column, column.role === either.role ? other : column.role === other ? either.role : column.role),
  );
  return [
    { label: t('That is right'), choice: { assigned: asProposed } },
    {
      label:
        other === 'quantity' ? t('{letter} is the quantity', { letter }) : t('{letter} is the thickness', { letter }),
      choice: { assigned: swapped },
    },
  ];
}

function sizeAnswers({ first, second, example }: Extract<Question, { about: 'second-size' }>): Answer[] {
  const pair = ([length, width]: ColumnRef[], roles: [ColumnRole, ColumnRole]): AssignedColumn[] => [
    assign(length, roles[0]),
    assign(width, roles[1]),
  ];
  return [
    {
      label: tc('answer: cut this size', 'Cut {size}', { size: example.first }),
      choice: { assigned: pair(second, ['ignore', 'ignore']) },
    },
    {
      label: tc('answer: cut this size', 'Cut {size}', { size: example.second }),
      choice: {
        assigned: [...pair(first, ['finished-length', 'finished-width']), ...pair(second, ['length', 'width'])],
      },
    },
  ];
}

export function answersTo(question: Question): Answer[] {
  switch (question.about) {
    case 'unit':
      return question.units.map((unit) => ({ label: unitWords()[unit], choice: { unit } }));
    case 'decimal':
      return (['.', ','] as const).map((decimal) => ({
        label: numberText(question.readings[decimal]),
        choice: { decimal },
      }));
    case 'worksheet':
      return [
        ...question.names.map((worksheet) => ({ label: worksheet, choice: { worksheet } })),
        { label: tc('worksheets', 'All of them'), choice: { worksheet: ALL_WORKSHEETS } },
      ];
    case 'tables': {
      const { sure, doubted } = question;
      const all = [...sure, ...doubted.map(({ number }) => number)].sort((a, b) => a - b);
      const count = doubted.length;
      return [
        {
          label: tc('tables of a list', '{count, plural, one {Read it too} other {Read them too}}', { count }),
          choice: { tables: all },
        },
        {
          label: tc('tables of a list', '{count, plural, one {Leave it out} other {Leave them out}}', { count }),
          choice: { tables: sure },
        },
      ];
    }
    case 'columns':
      return proposals(question.proposal, question.countOrThickness);
    case 'size':
      return [];
    case 'column':
      return question.roles.map((role) => ({
        label: roleAnswers()[role] ?? COLUMN_ROLES[role](),
        choice: { assigned: [assign(question.column, role)] },
      }));
    case 'second-size':
      return sizeAnswers(question);
    case 'headings':
      return [
        { label: tc('headings in a list', 'They are materials'), choice: { headingMaterials: true } },
        { label: t('All is one material'), choice: { headingMaterials: false } },
      ];
    case 'rows': {
      const { count } = question.rows;
      return [
        {
          label: tc('rows of a list', '{count, plural, one {Leave it out} other {Leave them out}}', { count }),
          choice: { doubtedRows: { [question.doubt]: 'skip' } },
        },
        {
          label: tc('rows of a list', '{count, plural, one {It is a part} other {They are parts}}', { count }),
          choice: { doubtedRows: { [question.doubt]: 'keep' } },
        },
      ];
    }
  }
}
