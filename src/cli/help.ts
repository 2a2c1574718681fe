import yargs from 'yargs/yargs';
import { driverNamed, DRIVERS } from '../../drivers/index.ts';
import { longName, type OptionTable } from '../options/declare.ts';
import { GENERAL_OPTIONS } from './arguments.ts';
import { helpOf, placeholder, USAGE } from './options.ts';

const WIDTH = 100;

export function generalHelp(): Promise<string> {
  const nameWidth = Math.max(...DRIVERS.map(({ names }) => names.join(', ').length));
  const languages = DRIVERS.map(
    ({ names, description }) => `  ${names.join(', ').padEnd(nameWidth)}  ${description}`,
  );
  const introduction = [
    `Usage: ${USAGE.join('\n       ')}`,
    'Converts xfig, mfpic, TeXdraw, Doodle and mathsPIC drawings.\nA missing file name, or -, means standard input or output.',
    `Languages:\n${languages.join('\n')}`,
  ];
  const ending = 'Each language has options of its own: figconvert -L tikz -h';
  return layOut(introduction.join('\n\n'), GENERAL_OPTIONS, ending);
}

export function languageHelp(language: string): Promise<string> {
  const { names, description, suffixes, options } = driverNamed(language);
  const introduction = `Usage: figconvert -L ${names[0]} [options] [in [out${suffixes[0]}]]\n\n${names[0]}: ${description}`;
  const ending =
    'The general options apply too, and keep their letters unless used above: figconvert -h';
  return layOut(introduction, options, ending);
}

async function layOut(introduction: string, table: OptionTable, ending: string): Promise<string> {
  const layout = yargs([]).help(false).version(false).locale('en').wrap(WIDTH).epilogue(ending);
  for (const [key, option] of Object.entries(table)) {
    const synopsis = `${longName(key).slice(2)} ${placeholder(option)}`.trim();
    layout.option(synopsis, { alias: option.letter, description: helpOf(option) });
  }
  return `${introduction}\n\n${(await layout.getHelp()).trim()}\n`;
}
