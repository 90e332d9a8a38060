// These run the last build, as a user would.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };
import { ROOT } from '../../../scripts/run.ts';
import { pdfText } from '../../e2e/harness/pdf-text.ts';
import { scratchFolder } from '../scratch.ts';

const BIN = join(ROOT, 'bin/kerfline.js');
const LIST =
  'Part;Length (mm);Width (mm);Qty;Material\nSide;720;560;2;Oak 18 mm\nPółka;564,5;540;3;Oak 18 mm\nBack;700;600;1;HDF\n';
const QUICK = '--time 0.2 --threads 1';
let folder: string;

const write = (name: string, content: string | Buffer) => writeFileSync(join(folder, name), content);
const text = (name: string) => readFileSync(join(folder, name), 'utf8');
const run = (line: string, input?: string) =>
  spawnSync(process.execPath, [BIN, ...line.split(' ')], { cwd: folder, encoding: 'utf8', input });

beforeEach(() => {
  folder = scratchFolder();
  write('hall.csv', LIST);
});

test('plans a list into every kind of file, and exports and checks that plan later', async () => {
  const files =
    '--pdf a.pdf --labels l.pdf --csv a.csv --xlsx a.xlsx --svg out --dxf out --save-job job.kerfline --save-plan plan.json';
  const planned = run(`plan hall.csv --sheet 2800x2070 --kerf 3.2 --trim 1cm ${QUICK} ${files}`);
  expect([planned.status, planned.stderr]).toEqual([0, '']);
  expect(planned.stdout).toMatch(/^hall: 2 sheets, proven the fewest possible.*kerf 3\.2 mm · trim 10 mm/s);
  for (const pdf of ['a.pdf', 'l.pdf']) {
    expect(await pdfText(join(folder, pdf))).toContain('Półka');
  }
  expect(
    readdirSync(join(folder, 'out'))
      .map((name) => name.slice(-3))
      .sort(),
  ).toEqual(['dxf', 'dxf', 'svg', 'svg']);
  expect(run('import a.xlsx').stdout).toContain('6 pieces, 2.14 m², 2 materials');

  write('utf16.json', Buffer.from(`\uFEFF${text('plan.json')}`, 'utf16le'));
  expect(run('export job.kerfline utf16.json --csv b.csv').status).toBe(0);
  expect(text('b.csv')).toBe(text('a.csv'));
  expect(run('check job.kerfline plan.json')).toMatchObject({ status: 0, stdout: 'The plan is sound.\n' });
  expect(run('check job.kerfline plan.json --kerf 9').status).toBe(1);
  expect(run('export job.kerfline plan.json --kerf 9 --csv c.csv').status).toBe(1);
  expect(existsSync(join(folder, 'c.csv'))).toBe(false);
});

test('prints only the plan with --json, and ends with 1 when a part is unplaced', () => {
  const { status, stdout } = run(`plan - --roll 580 --json ${QUICK}`, LIST);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).materials).toMatchObject([{ objective: 'length', unplaced: [] }, { status: 'incomplete' }]);
});

test('gives each material its rows of a stock list', () => {
  write(
    'rack.csv',
    'Material,Thickness,Length (mm),Width (mm),Qty,Price\nOak,18,2800,2070,4,60\nOak,12,2500,1250,,\nhdf,3,2440,1220,,9',
  );
  expect(JSON.parse(run('import hall.csv --stock rack.csv --json').stdout).materials).toMatchObject([
    {
      name: 'Oak 18 mm',
      stock: [{ length: 2800, quantity: 4, cost: 60 }],
      parts: [{ label: 'Side' }, { length: 564.5 }],
    },
    { name: 'HDF', stock: [{ length: 2440, cost: 9 }] },
  ]);
});

test.each([
  ['Length,Width\n30,12', 'could be millimetres, centimetres or inches. Choose with --unit mm or', '--unit in', 30],
  ['Length;Width\n1,200;450', '--decimal point (for 1200) or --decimal comma (for 1.2)', '--decimal point', 1200],
  ['600,400,18\n500,300,18', 'as in --columns length,width,quantity', '--columns length,width,thickness', 600],
  ['Length,Width\n600,400\n5oo,300', 'Row 3, column A (Length): “5oo” is not a length.', '--skip-bad-rows', 600],
])('refuses to guess at %j, and names the flag', (list, message, flag, length) => {
  write('list.csv', list);
  expect(run('import list.csv --json')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect(JSON.parse(run(`import list.csv --json ${flag}`).stdout).materials[0].parts[0].length).toBe(length);
});

test.each([
  ['plan missing.json', 'missing.json: there is no such file'],
  ['plan hall.csv', 'hall.csv: A part list names no stock. Give --sheet'],
  ['plan hall.csv --sheet 2800', '--sheet: “2800” is not a size'],
  ['plan hall.csv --sheet 2800x2070 --csv hall.csv', '--csv would replace hall.csv'],
  ['plan hall.csv --time soon', 'It must be a number'],
  ['export hall.csv --parts a.csv --pdf a.pdf', '--pdf needs a plan'],
  ['plan hall.csv --sheet 2800x2070 --pdf --json', '--pdf needs the name of a file'],
  ['plan hall.csv --sheet 2800x2070 --save-job a.json --pdf none/a.pdf', 'Cannot save none/a.pdf'],
])('%s ends with 2 and one line', (line, message) => {
  const { status, stderr } = run(line);
  expect([status, stderr.trim().split('\n')]).toEqual([2, [expect.stringContaining(message)]]);
  expect([readdirSync(folder), text('hall.csv')]).toEqual([['hall.csv'], LIST]);
});

test('takes a choice in any case, and points out a sheet that was probably meant in millimetres', () => {
  const { status, stderr } = run('import hall.csv --unit IN --sheet 2440x1220 --kerf 1/8');
  expect([status, stderr]).toEqual([0, expect.stringContaining('--sheet: 2440 is read as 2440 in')]);
  expect(stderr).not.toContain('--kerf');
});

test('has help with examples, and a version', () => {
  expect(run('--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('kerfline plan kitchen.csv --sheet'),
  });
  expect(run('--version').stdout).toBe(`${manifest.version}\n`);
});

test('still writes its files when nobody reads its output', async () => {
  const child = spawn(process.execPath, [BIN, 'import', 'hall.csv', '--parts', 'parts.csv'], { cwd: folder });
  child.stdout.destroy();
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(text('parts.csv')).toContain('Półka');
});

test('weighs saw time against stock, lists the alternatives, and needs a price for an hourly cost', () => {
  write('rows.csv', 'Length (mm),Width (mm),Qty\n1000,500,5\n1000,250,5\n');
  const job = 'rows.csv --sheet 1000x1000 --book 5';
  const sheetsOf = (flags: string) =>
    JSON.parse(run(`plan ${job} --time 60 --json ${flags}`).stdout).materials[0].value;
  expect(['--price 1 --hourly-cost 600', '--choose quickest'].map(sheetsOf)).toEqual([5, 5]);
  expect(run(`plan ${job} --time 60 --alternatives --save-plan p.json`).stdout).toMatch(
    /4 sheets, proven.*Least material, lowest total \(this plan\): 4 sheets.*Quickest: 5 sheets.*One more sheet saves/s,
  );
  expect(run(`check ${job} p.json`).status).toBe(0);
  const unpriced = run(`plan ${job} --hourly-cost 60`);
  expect([unpriced.status, unpriced.stderr]).toEqual([2, expect.stringContaining('--price')]);
  expect(run(`plan ${job} --price 1 --price 2`).stderr).toContain('one for each --sheet');
});

test('machine flags apply to a list and to a job file, and a bad one is named', () => {
  const flags = '--first-cut rip --stage-limit 100..600 --stage-limit .. --longest-cut 2.9m --last-cut none';
  expect(run(`plan hall.csv --sheet 2800x2070 ${QUICK} ${flags} --save-job job.kerfline`).status).toBe(0);
  const rules = { firstCut: 'rip', stageLimits: [{ min: 100, max: 600 }, {}], longestCut: 2900, lastCut: 'none' };
  expect(JSON.parse(text('job.kerfline')).materials[0]).toMatchObject(rules);
  const piled = run(`plan job.kerfline ${QUICK} --stock-in-order --json`);
  expect(JSON.parse(piled.stdout).materials[0].objective).toBe('length');
  const refused = run('plan job.kerfline --stage-limit 1300');
  expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining('--stage-limit: “1300” is no range')]);
});

test('--language sets the numbers and dates of paper alone, and refuses a language that is not shipped', async () => {
  const line = `plan hall.csv --sheet 2800x2070 --kerf 3.2 ${QUICK} --pdf a.pdf --labels l.pdf --svg out --language`;
  const planned = run(`${line} en-DE`);
  expect([planned.status, planned.stderr]).toEqual([0, '']);
  for (const pdf of ['a.pdf', 'l.pdf']) expect(await pdfText(join(folder, pdf))).toContain('564,5 × 540');
  expect(planned.stdout).toContain('kerf 3.2 mm');
  expect(text('out/01 Oak 18 mm x1.svg')).toContain('564.5 × 540');
  for (const tag of ['tlh', '../de']) {
    expect(run(`${line} ${tag}`)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/Allowed choices are .*\ben\b/),
    });
  }
});
