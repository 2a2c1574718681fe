import type { Color } from '../../../src/model/color.ts';
import type { Scene } from '../../../src/scene/scene.ts';
import type { DriverContext } from '../../driver.ts';
import { type ByteWriter, writeEach } from '../../shared/byte-writer.ts';
import { GraphicsState } from '../../shared/graphics-state.ts';
import { grouped, markComments, texFile, usePackages } from '../shared/document.ts';
import { Insets } from '../shared/insets.ts';
import type { TexSettings } from '../shared/options.ts';
import { packageStandIns } from '../shared/package-stand-ins.ts';
import { DVIPS_ROUTE } from '../shared/pictures.ts';
import type { Command, Dialect } from './dialect.ts';
import { EEPIC } from './eepic.ts';
import { EEPICEMU, EPIC } from './epic.ts';
import { grainFor } from './grain.ts';
import { LATEX } from './latex.ts';
import type { PictexSettings } from './options.ts';
import { pathCoats } from './paint.ts';
import { pictexDialect } from './pictex.ts';

function pictureWriter(dialect: Dialect) {
  return async (
    scene: Scene,
    settings: TexSettings,
    context: DriverContext,
  ): Promise<ByteWriter> => {
    const [page] = scene.pages;
    const insets = await Insets.of(page.marks, DVIPS_ROUTE, settings, context);
    const grain = grainFor(page.marks, dialect, context);
    // Each coat is a group, so that its colour and its pen end with it.
    const coat = (color: Color, commands: readonly Command[]): string[] => {
      const pens = new GraphicsState();
      const lines = commands.flatMap(({ setup, text }) => [...pens.changes({ setup }), text]);
      return [
        `{${insets.colors.selection(color)}%`,
        ...lines.map((line) => line + dialect.lineEnd),
        '}%',
      ];
    };

    const body = writeEach(page.marks, (mark) => {
      const comments = markComments(mark, settings.verbose);
      if (mark.kind === 'path') {
        return [
          ...comments,
          ...pathCoats(mark, dialect, grain, context.budget).flatMap(({ color, commands }) =>
            coat(color, commands),
          ),
        ];
      }
      const { position, box } = insets.inset(mark);
      return [...comments, dialect.put(position, box) + dialect.lineEnd];
    });
    const standIns = settings.standalone ? [] : packageStandIns(insets.packages());
    const figure = grouped([...standIns, ...insets.colors.setup(), ...dialect.frame(page, body)]);
    return texFile(
      scene,
      usePackages([...dialect.packages, ...insets.packages()]),
      figure,
      settings,
    );
  };
}

export const writeLatex = pictureWriter(LATEX);
export const writeEpic = pictureWriter(EPIC);
export const writeEepic = pictureWriter(EEPIC);
export const writeEepicemu = pictureWriter(EEPICEMU);

export function writePictex(
  scene: Scene,
  settings: PictexSettings,
  context: DriverContext,
): Promise<ByteWriter> {
  return pictureWriter(pictexDialect(settings.plotSymbol))(scene, settings, context);
}
