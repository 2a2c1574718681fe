import { cpus } from 'node:os';

export const machine = (): string =>
  `Node ${process.version} on ${cpus().length} cores of ${cpus()[0]?.model ?? '?'}`;

export const tableRow = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;

export const tableHead = (columns: readonly string[]): string =>
  [columns, columns.map(() => '---')].map(tableRow).join('\n');
