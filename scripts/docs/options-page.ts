import { commandOptions, helpOf, placeholder, USAGE } from '../../src/cli/options.ts';
import { longName, type OptionTable } from '../../src/options/declare.ts';
import { readOptions } from '../../src/readers/options.ts';
import { sceneOptions } from '../../src/scene/options.ts';
import { ENVIRONMENT, EXIT_STATUS } from './manual-page.ts';
import { code, plain, table } from './markdown.ts';
import { optionGroups } from './option-groups.ts';

function optionTable(options: OptionTable): string {
  const rows = Object.entries(options).map(([key, option]) => [
    option.letter ? code(`-${option.letter}`) : '',
    code(`${longName(key)} ${placeholder(option)}`.trim()),
    plain(helpOf(option)),
  ]);
  return table(['Letter', 'Long name', 'Meaning'], rows);
}

function meanings(head: string, entries: Record<string, string>): string {
  const rows = Object.entries(entries).map(([term, meaning]) => [code(term), meaning]);
  return table([head, 'Meaning'], rows);
}

export function optionsPage(): string {
  return [
    '# Options',
    ['```text', ...USAGE, '```'].join('\n'),
    `A missing file name, or \`-\`, means standard input or output. A value may be attached to its letter, as in
\`-Lpdf -m7.5\`. A language may give a general letter another meaning; long names never change theirs.
In the [library](api.md), an option's name is its long name in camel case: \`--max-size\` is \`maxSize\`.`,
    '## The command',
    optionTable(commandOptions),
    meanings('Environment', ENVIRONMENT),
    meanings('Exit status', EXIT_STATUS),
    '## Reading',
    optionTable(readOptions),
    '## Drawing',
    'These apply to every language but `fig` and `json`, which keep what the author drew.',
    optionTable(sceneOptions),
    ...optionGroups().flatMap(({ languages, options }) => [
      `## ${plain(languages.join(', '))}`,
      optionTable(options),
    ]),
  ].join('\n\n');
}
