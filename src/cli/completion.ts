import { DRIVERS } from '../../drivers/index.ts';
import { longName, type Option, type OptionTable } from '../options/declare.ts';
import { GENERAL_OPTIONS } from './arguments.ts';
import type { CommandSettings } from './options.ts';

const LANGUAGE_NAMES = DRIVERS.flatMap(({ names }) => names);
const ZSH_PRELUDE = 'autoload -U +X bashcompinit && bashcompinit\n';

export function completionScript(shell: NonNullable<CommandSettings['completion']>): string {
  if (shell === 'fish') return fishScript();
  return (shell === 'zsh' ? ZSH_PRELUDE : '') + bashScript();
}

/** Undefined where the value is free. */
function valuesOf(key: string, option: Option): readonly string[] | undefined {
  if (key === 'language') return LANGUAGE_NAMES;
  return option.type === 'choice' ? option.choices : undefined;
}

/** The language decides which options there are, and what the word after a letter may be. */
function bashScript(): string {
  const languageCases = DRIVERS.map(
    ({ names, options }) => `    ${names.join('|')})\n${bashOffers(options, '      ')}\n      ;;`,
  );
  return `_figconvert() {
  local word=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]}
  local language= options= values= index
  for ((index = 1; index < COMP_CWORD; index++)); do
    case \${COMP_WORDS[index]} in
      -L|--language) language=\${COMP_WORDS[index+1]} ;;
      -L*) language=\${COMP_WORDS[index]#-L} ;;
    esac
  done
${bashOffers(GENERAL_OPTIONS, '  ')}
  case $language in
${languageCases.join('\n')}
  esac
  if [[ -n $values ]]; then
    COMPREPLY=($(compgen -W "$values" -- "$word"))
  elif [[ $word == -* ]]; then
    COMPREPLY=($(compgen -W "$options" -- "$word"))
  fi
}
complete -o default -F _figconvert figconvert
`;
}

function bashOffers(table: OptionTable, indent: string): string {
  const valueLines = Object.entries(table).flatMap(([key, option]) => {
    const values = valuesOf(key, option);
    const spellings = [longName(key), ...(option.letter ? [`-${option.letter}`] : [])];
    return values
      ? [`case $previous in ${spellings.join('|')}) values='${values.join(' ')}' ;; esac`]
      : [];
  });
  const lines = [`options+=' ${Object.keys(table).map(longName).join(' ')}'`, ...valueLines];
  return lines.map((line) => indent + line).join('\n');
}

function fishScript(): string {
  const languageLines = DRIVERS.flatMap(({ names, options }) => {
    const spellings = names.flatMap((name) => [name, `-L${name}`]);
    const condition = `__fish_seen_subcommand_from ${spellings.join(' ')}`;
    return fishLines(options, ['-n', fishQuote(condition)]);
  });
  return `${[...fishLines(GENERAL_OPTIONS, []), ...languageLines].join('\n')}\n`;
}

function fishLines(table: OptionTable, condition: readonly string[]): string[] {
  return Object.entries(table).map(([key, option]) => {
    const values = valuesOf(key, option);
    return [
      'complete -c figconvert',
      ...condition,
      `-l ${longName(key).slice(2)}`,
      ...(option.letter ? [`-s ${option.letter}`] : []),
      ...(option.type === 'flag' ? [] : ['-r']),
      ...(values ? [`-f -a ${fishQuote(values.join(' '))}`] : []),
      `-d ${fishQuote(option.help)}`,
    ].join(' ');
  });
}

const fishQuote = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;
