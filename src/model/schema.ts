import { MAX_LENGTH, MAX_MAGNIFICATION, MIN_MAGNIFICATION } from '../limits.ts';
import { FORMAT_NAME, FORMAT_VERSION, QUARTER_TURNS, TEXT_ALIGNMENTS } from './figure.ts';
import { LATEX_FONTS, POSTSCRIPT_FONTS } from './fonts.ts';
import { PAPER_NAMES } from './paper.ts';
import { ARROW_SHAPES, DASH_STYLES, LINE_CAPS, LINE_JOINS, PATTERN_NAMES } from './style.ts';

/** The part of JSON Schema that describes a figure. The validator and the published schema share it. */
export interface Schema {
  readonly $ref?: string;
  readonly type?: 'object' | 'array' | 'string' | 'number' | 'integer' | 'boolean';
  readonly description?: string;
  readonly enum?: readonly (string | number)[];
  readonly pattern?: string;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly items?: Schema;
  readonly minItems?: number;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly additionalProperties?: Schema | false;
  /** The choices differ in their type or, if they are objects, in their `kind`. */
  readonly oneOf?: readonly Schema[];
}

export const DEFINITION_PREFIX = '#/$defs/';

type Properties = Record<string, Schema>;

const ref = (name: string): Schema => ({ $ref: DEFINITION_PREFIX + name });
const range = (minimum: number, maximum: number): Schema => ({ type: 'number', minimum, maximum });
const list = (items: Schema, minItems = 0): Schema => ({ type: 'array', items, minItems });

function record(required: Properties, optional: Properties = {}): Schema {
  const properties = { ...required, ...optional };
  return {
    type: 'object',
    properties,
    required: Object.keys(required),
    additionalProperties: false,
  };
}

const BOOLEAN: Schema = { type: 'boolean' };
const STRING: Schema = { type: 'string' };
const COORDINATE = range(-MAX_LENGTH, MAX_LENGTH);
const LENGTH = range(0, MAX_LENGTH);
const ANGLE = range(-360, 360);
const FACTOR = range(MIN_MAGNIFICATION, MAX_MAGNIFICATION);
const POINT = ref('point');
const COLOR = ref('color');
const RGB = '#[0-9a-f]{6}';
const RGB_IN_WORDS = '"#rrggbb" in lower case';
const RGB_COLOR: Schema = { type: 'string', pattern: `^${RGB}$`, description: RGB_IN_WORDS };

const rgbOr = (word: string): Schema => ({
  type: 'string',
  pattern: `^(${RGB}|${word})$`,
  description: `${RGB_IN_WORDS}, or "${word}"`,
});

const ANNOTATED = { comments: list(STRING), line: { type: 'integer', minimum: 1 } } as const;
const ARROWED = { startArrow: ref('arrowhead'), endArrow: ref('arrowhead') };
const LINE = { closed: BOOLEAN, ...ARROWED };

function drawable(kind: string, required: Properties, optional: Properties = {}): Schema {
  return record(
    { kind: { enum: [kind] }, depth: { type: 'integer' }, ...required },
    { ...optional, ...ANNOTATED },
  );
}

function shape(kind: string, required: Properties, optional: Properties = {}): Schema {
  return drawable(kind, required, { ...optional, stroke: ref('stroke'), fill: ref('fill') });
}

export const DEFINITIONS: Readonly<Properties> = {
  point: record({ x: COORDINATE, y: COORDINATE }),
  box: record({ minX: COORDINATE, minY: COORDINATE, maxX: COORDINATE, maxY: COORDINATE }),
  color: rgbOr('default'),
  stroke: record(
    { color: COLOR, width: LENGTH },
    {
      dash: { oneOf: [record({ style: { enum: DASH_STYLES }, length: LENGTH }), list(LENGTH, 1)] },
      cap: { enum: LINE_CAPS },
      join: { enum: LINE_JOINS },
    },
  ),
  fill: record(
    { color: COLOR },
    {
      lightness: range(-1, 1),
      pattern: record({ name: { enum: PATTERN_NAMES }, color: COLOR }),
    },
  ),
  arrowhead: record({
    shape: { enum: ARROW_SHAPES },
    filled: BOOLEAN,
    width: COORDINATE,
    length: LENGTH,
    lineWidth: LENGTH,
  }),
  object: {
    oneOf: [
      shape('polyline', { points: list(POINT, 1) }, LINE),
      shape('rectangle', { from: POINT, to: POINT }, { cornerRadius: LENGTH }),
      shape('spline', { points: list(POINT, 2), shapes: list(range(-1, 1), 2) }, LINE),
      shape('curve', { points: list(POINT, 4) }, LINE),
      shape(
        'arc',
        { center: POINT, radius: LENGTH, startAngle: ANGLE, sweep: ANGLE },
        { wedge: BOOLEAN, ...ARROWED },
      ),
      shape('ellipse', { center: POINT, radiusX: LENGTH, radiusY: LENGTH }, { angle: ANGLE }),
      drawable(
        'text',
        {
          content: STRING,
          position: POINT,
          font: { enum: [...POSTSCRIPT_FONTS, ...LATEX_FONTS] },
          size: LENGTH,
          color: COLOR,
        },
        {
          align: { enum: TEXT_ALIGNMENTS },
          angle: ANGLE,
          tex: BOOLEAN,
          rigid: BOOLEAN,
          hidden: BOOLEAN,
        },
      ),
      drawable(
        'picture',
        { file: STRING, box: ref('box') },
        { mirrored: BOOLEAN, angle: { enum: QUARTER_TURNS }, color: COLOR },
      ),
      record(
        { kind: { enum: ['group'] }, objects: list(ref('object')) },
        { clip: ref('box'), ...ANNOTATED },
      ),
    ],
  },
};

const FIGURE_REQUIRED = {
  pages: list(record({ objects: list(ref('object')) }, { frame: ref('box') }), 1),
};
const FIGURE_OPTIONAL: Properties = {
  comments: list(STRING),
  units: { enum: ['inches', 'metric'] },
  magnification: FACTOR,
  textScale: FACTOR,
  paper: record({
    size: { enum: PAPER_NAMES },
    landscape: BOOLEAN,
    centered: BOOLEAN,
    tiled: BOOLEAN,
  }),
  palette: { type: 'object', additionalProperties: RGB_COLOR },
  transparentColor: rgbOr('background'),
};

export const FIGURE_SCHEMA = record(FIGURE_REQUIRED, FIGURE_OPTIONAL);

/** The JSON Schema of a stored figure. */
export function publishedSchema(): object {
  const stored = record(
    { version: { enum: [FORMAT_VERSION] }, ...FIGURE_REQUIRED },
    { $schema: STRING, format: { enum: [FORMAT_NAME] }, ...FIGURE_OPTIONAL },
  );
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: `A figconvert figure, version ${FORMAT_VERSION}`,
    description:
      'Lengths are in 1/72 inch, y grows downwards, and angles are in degrees, counter-clockwise.',
    ...stored,
    $defs: DEFINITIONS,
  };
}
