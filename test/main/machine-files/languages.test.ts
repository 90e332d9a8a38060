import { expect, test } from 'vitest';
import { gcodeFiles } from '../../../src-main/export/gcode/gcode-files.ts';
import { ptxFile } from '../../../src-main/export/ptx/ptx-file.ts';
import { readJob } from '../../../src-shared/job/job-file.ts';
import { inLanguage } from '../../../src-shared/language/language.ts';
import { madeUpLanguage } from '../../shared/made-up-language.ts';
import { planHere } from '../solver-host/plan-here.ts';

const language = madeUpLanguage('de', (english) => `Xx ${english}`);
const revision = { number: 2, issuedAt: Date.UTC(2026, 2, 1, 12) };

const job = readJob({
  name: 'Hall',
  due: '2026-03-04',
  materials: [
    {
      name: 'Oak',
      thickness: 18.5,
      kerf: 6.4,
      trim: 10.5,
      minOffcut: { length: 200, width: 100 },
      stock: [{ length: 2800, width: 2070, cost: 45.5 }],
      parts: [
        { label: 'Side', length: 720.5, width: 560, quantity: 3 },
        { label: 'Too long', length: 3000, width: 100 },
      ],
    },
  ],
});
const plan = await planHere(job, 2e4);

test('a saw file is the same in any language, and its warnings and refusals are translated', () => {
  const [english, other] = [ptxFile(job, plan, revision), inLanguage(language, () => ptxFile(job, plan, revision))];
  expect(english.text).toMatch(/Rev\. 2.*720\.5.*OFFCUTS/s);
  expect(other).toEqual({ text: english.text, warnings: ['Xx Left out: 1 piece that the plan does not place.'] });
  const offGrid = { ...job, materials: [{ ...job.materials[0], kerf: 3_175_000 }] };
  expect(() => inLanguage(language, () => ptxFile(offGrid, plan))).toThrow(
    'Xx No saw file for “Oak”: its kerf is 3,175 mm',
  );
});

test('router programs are the same in any language, and their warnings and refusals are translated', () => {
  const programs = (tool: number) => gcodeFiles(job, plan, { materials: ['Oak'], router: { tool }, revision });
  const [english, other] = [programs(3_175_000), inLanguage(language, () => programs(3_175_000))];
  expect(english.files[0].text).toContain('(Tool: 3.175 mm');
  expect(other).toEqual({ files: english.files, warnings: ['Xx Left out: 1 piece that the plan does not place.'] });
  expect(() => inLanguage(language, () => programs(8e6))).toThrow('Xx No router program for “Oak”: its kerf of 6,4 mm');
});
