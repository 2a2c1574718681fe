import { join } from 'node:path';
import ts from 'typescript';
import { DRIVERS } from '../../drivers/index.ts';
import { GENERAL_OPTIONS } from '../../src/cli/arguments.ts';

const ENTRY = join(import.meta.dirname, '..', '..', 'src', 'index.ts');

/** Each export: a function with its parameters, and a type with each of its properties. */
function apiLines() {
  const program = ts.createProgram([ENTRY], {
    module: ts.ModuleKind.NodeNext,
    strict: true,
    lib: ['lib.es2023.d.ts'],
    types: [],
  });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(ENTRY));
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const [declaration] = symbol.declarations;
    if (ts.isFunctionDeclaration(declaration)) {
      return `api ${symbol.name}(${declaration.parameters.map(({ name }) => name.getText()).join(', ')})`;
    }
    const properties = ts.isTypeAliasDeclaration(declaration)
      ? []
      : checker.getDeclaredTypeOfSymbol(symbol).getProperties();
    const optional = ({ flags }) => (flags & ts.SymbolFlags.Optional ? '?' : '');
    return [
      `api ${symbol.name}`,
      ...properties.map((property) => `api ${symbol.name}.${property.name}${optional(property)}`),
    ];
  });
}

function optionLines(owner, options) {
  return Object.entries(options).flatMap(([key, { type, letter, dummyArgument, choices = [] }]) => [
    [owner, key, type, letter && `-${letter}`, dummyArgument && 'with a dummy']
      .filter(Boolean)
      .join(' '),
    ...(choices.length > 10 ? [] : choices.map((choice) => `${owner} ${key} = ${choice}`)),
  ]);
}

/** One line for each thing that a program or a Makefile can rely on. */
export function publicSurface() {
  return [
    ...apiLines(),
    ...optionLines('general', GENERAL_OPTIONS),
    ...DRIVERS.flatMap(({ names: [name, ...aliases], suffixes, options }) => [
      ...[name, ...aliases, ...suffixes].map((word) => `${name} is ${word}`),
      ...optionLines(name, options),
    ]),
  ];
}
