// fig2dev leaves colours, angles and pictures out of some languages, so documents that were written
// for it may lack the packages for them.

/** Since 2021, LaTeX's kernel can colour and turn things, under names of its own. */
const KERNEL_TEST = String.raw`\ifcsname color_select:n\endcsname`;
const kernel = (name: string): string => String.raw`\csname ${name}\endcsname`;
const onBox = (name: string): string => `${kernel(name)}{l_tmpa_box}`;
const complaint = (name: string): string =>
  String.raw`\typeout{A figure needs the ${name} package.}`;

const STAND_INS = {
  color: {
    byKernel: [
      String.raw`\providecommand\color{${kernel('color_select:n')}}`,
      String.raw`\providecommand\definecolor{${kernel('color_set:nnn')}}`,
    ],
    lastResorts: [
      String.raw`\providecommand\color[1]{${complaint('color')}}`,
      String.raw`\providecommand\definecolor[3]{}`,
    ],
  },
  graphicx: {
    byKernel: [
      String.raw`\providecommand\rotatebox[2]{{${onBox('hbox_set:cn')}{#2}`,
      `  ${onBox('box_rotate:cn')}{#1}${onBox('box_use:c')}}}`,
    ],
    lastResorts: [
      String.raw`\providecommand\rotatebox[2]{${complaint('graphicx')}#2}`,
      String.raw`\providecommand\reflectbox[1]{#1}`,
      String.raw`\providecommand\resizebox[3]{${complaint('graphicx')}}`,
    ],
  },
};

export type OptionalPackage = keyof typeof STAND_INS;

/** Lines for the start of a figure's group, which leave no space. */
export function packageStandIns(packages: readonly OptionalPackage[]): string[] {
  if (packages.length === 0) return [];
  const standIns = packages.map((name) => STAND_INS[name]);
  return [
    `% For a document that lacks ${packages.join(' or ')}:`,
    KERNEL_TEST,
    ...standIns.flatMap(({ byKernel }) => byKernel).map((line) => `  ${line}%`),
    '\\fi',
    ...standIns.flatMap(({ lastResorts }) => lastResorts).map((line) => `${line}%`),
  ];
}
