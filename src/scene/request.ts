import type { Budget } from '../budget.ts';
import type { Reporter } from '../diagnostics.ts';
import type { Host } from '../host.ts';
import type { Figure } from '../model/figure.ts';
import type { Capabilities } from './capabilities.ts';
import type { SceneSettings } from './options.ts';
import type { Pen } from './scene.ts';

/** Gives the one object that stands for a pen and all that equal it. */
export type PenPool = (pen: Pen) => Pen;

/** What a scene is built for. */
export interface SceneRequest {
  readonly settings: SceneSettings;
  readonly capabilities: Capabilities;
  /** For messages. */
  readonly language: string;
  readonly outputName?: string | undefined;
  readonly host: Host;
  readonly report: Reporter;
  readonly budget: Budget;
  readonly sharePen: PenPool;
}

export interface FigureRequest extends SceneRequest {
  readonly figure: Figure;
}
