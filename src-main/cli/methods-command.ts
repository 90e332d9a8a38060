import type { Command } from 'commander';

async function listMethods(): Promise<void> {
  const { METHODS } = await import('../../src-solver/portfolio/methods.ts');
  const { methodSummary } = await import('../../src-shared/plan/method-words.ts');
  const column = Math.max(...METHODS.map(({ name }) => name.length)) + 2;
  for (const { name, appliesTo } of METHODS) {
    console.log(`${name.padEnd(column)}${methodSummary(name)}\n${' '.repeat(column)}For: ${appliesTo}`);
  }
}

export function registerMethodsCommand(program: Command): void {
  program.command('methods').description('list the methods, and the jobs that each applies to').action(listMethods);
}
