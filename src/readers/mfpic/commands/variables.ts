// The commands that set Metafont's variables.

import type { Contour } from '../../../geometry/contour.ts';
import { readList } from '../data.ts';
import { type Value } from '../metafont/values.ts';
import { elementName, type Variables } from '../metafont/variables.ts';
import { beginBlock, endingBlock } from '../prefixes.ts';
import type { Command } from '../state.ts';

type Scope = 'variables' | 'globals';

/** `hasType` says whether a first argument names the type, which we have no need of. */
const setting =
  (scope: Scope, hasType: boolean): Command =>
  (mfpic) => {
    const { read } = mfpic;
    if (hasType) read.source();
    mfpic[scope].set(read.name(), read.value());
  };

function setArray(variables: Variables, name: string, values: readonly Value[]): void {
  variables.set(name, values.length);
  values.forEach((value, index) => variables.set(elementName(name, index + 1), value));
}

const settingArray =
  (scope: Scope, type?: string): Command =>
  async (mfpic) => {
    const kind = (type ?? mfpic.read.source()) === 'pair' ? 'pairs' : 'numbers';
    setArray(mfpic[scope], mfpic.read.name(), await readList(mfpic, kind));
  };

export const VARIABLE_COMMANDS: Record<string, Command> = {
  ...Object.fromEntries(
    ['mf', 'mp'].flatMap((program) => [
      [`set${program}variable`, setting('variables', true)],
      [`globalset${program}variable`, setting('globals', true)],
    ]),
  ),
  ...Object.fromEntries(
    ['numeric', 'pair', 'boolean', 'color'].map((type) => [
      `setmf${type}`,
      setting('variables', false),
    ]),
  ),
  setarray: settingArray('variables'),
  globalsetarray: settingArray('globals'),
  ...Object.fromEntries(
    ['pair', 'numeric', 'color', 'rgbcolor', 'cmykcolor'].map((type) => [
      `${type}array`,
      settingArray('variables', type),
    ]),
  ),
};

export const PATH_ARRAY_COMMANDS: Record<string, Command> = {
  patharr(mfpic) {
    const name = mfpic.read.name();
    const paths: Contour[] = [];
    beginBlock(mfpic, { name: 'patharr', paths, end: () => setArray(mfpic.globals, name, paths) });
  },
  endpatharr: endingBlock('patharr'),
};

/** It counts as a rendering, so that what is stored is not drawn. */
export const store: Command = ({ read, picture, variables }) => {
  const name = read.name();
  picture.prefixes.push({
    kind: 'renders',
    apply(path) {
      variables.assign(name, path);
      return path;
    },
  });
};
