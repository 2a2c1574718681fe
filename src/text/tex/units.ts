// The units of siunitx, as the source of a formula.

import type { Allowance } from './allowance.ts';
import { unitMacroName } from './definitions.ts';
import { TexError } from './error.ts';
import type { Macro, Macros } from './macros.ts';
import type { TokenReader } from './token-reader.ts';
import { SPACE, sourceOf, type Token } from './tokens.ts';

/** What quantities need of a label's input, which expands them as it does macros. */
export interface UnitInput extends TokenReader {
  readonly macros: Macros;
  readonly allowance: Allowance;
  inner(tokens: readonly Token[]): UnitInput;
  expand(macro: Macro): void;
  remark(difference: string): void;
}

/** From a list such as `metre=m gram=g`. */
function table(entries: string): Map<Token, string> {
  const pairs = entries
    .trim()
    .split(/\s+/)
    .map((entry) => entry.split('='));
  return new Map(
    pairs.map(([name = '', symbol = name]) => [`\\${name}`, symbol.replace('µ', '\\textmu ')]),
  );
}

const PREFIXES =
  table(`quecto=q ronto=r yocto=y zepto=z atto=a femto=f pico=p nano=n micro=µ milli=m centi=c deci=d
  deca=da deka=da hecto=h kilo=k mega=M giga=G tera=T peta=P exa=E zetta=Z yotta=Y ronna=R quetta=Q
  kibi=Ki mebi=Mi gibi=Gi tebi=Ti pebi=Pi exbi=Ei`);

const UNITS =
  table(`ampere=A candela=cd kelvin=K kilogram=kg gram=g metre=m meter=m mole=mol second=s
  becquerel=Bq degreeCelsius={}^\\circ{C} celsius={}^\\circ{C} coulomb=C farad=F gray=Gy hertz=Hz henry=H joule=J
  katal=kat lumen=lm lux=lx newton=N ohm=\\Omega pascal=Pa radian=rad siemens=S sievert=Sv steradian=sr tesla=T
  volt=V watt=W weber=Wb astronomicalunit=au bel=B dalton=Da day=d decibel=dB electronvolt=eV hectare=ha hour=h
  litre=L liter=L minute=min neper=Np tonne=t percent=\\% bit byte=B bar barn=b angstrom=\\AA mmHg
  degree={}^\\circ arcminute={}' arcsecond={}''
  fg pg ng ug=µg mg g kg pm nm um=µm mm cm dm m km as fs ps ns us=µs ms s fmol pmol nmol umol=µmol mmol mol kmol
  pA nA uA=µA mA A kA ul=µL ml=mL l=L hl=hL uL=µL mL L hL mHz Hz kHz MHz GHz THz mN N kN MN Pa kPa MPa GPa
  mohm=m\\Omega kohm=k\\Omega Mohm=M\\Omega pV nV uV=µV mV V kV W nW uW=µW mW kW MW GW J uJ=µJ mJ kJ
  eV meV keV MeV GeV TeV kWh F fF pF nF uF=µF mF H fH pH nH uH=µH mH C nC uC=µC mC K dB T mT uT=µT`);

const POWERS_BEFORE = table('square=2 cubic=3');
const POWERS_AFTER = table('squared=2 cubed=3');

interface Factor {
  readonly symbol: string;
  power: string;
  isDivisor: boolean;
}

/** `perMode` is siunitx's option: how \per is shown. */
export function unitSource(tokens: readonly Token[], outer: UnitInput, perMode: string): string {
  const factors = readFactors(outer.inner(tokens));
  if (!factors) return `\\mathrm{${literalSource(outer.inner(tokens))}}`;

  const product = (some: readonly Factor[], divisorSign = ''): string =>
    some
      .map(({ symbol, power, isDivisor }) => {
        const exponent = (isDivisor ? divisorSign : '') + power;
        return `\\mathrm{${symbol}}${exponent === '1' ? '' : `^{${exponent}}`}`;
      })
      .join('\\,');
  const divisors = factors.filter(({ isDivisor }) => isDivisor);
  if (perMode === 'power' || divisors.length === 0) return product(factors, '-');
  const above = product(factors.filter(({ isDivisor }) => !isDivisor)) || '1';
  const below = product(divisors);
  if (perMode === 'fraction') return `\\frac{${above}}{${below}}`;
  return divisors.length > 1 ? `${above}/(${below})` : `${above}/${below}`;
}

export const isUnitWord = (token: Token): boolean =>
  [UNITS, PREFIXES, POWERS_BEFORE, POWERS_AFTER].some((words) => words.has(token));

/** Among units, siunitx's names come before the document's macros. */
function nextUnitToken(input: UnitInput): Token | undefined {
  for (let token = input.take(); token !== undefined; token = input.take()) {
    if (declaredSymbol(token, input) !== undefined) return token;
    const macro =
      input.macros.get(unitMacroName(token)) ??
      (isUnitWord(token) ? undefined : input.macros.get(token));
    if (macro) input.expand(macro);
    else if (token !== SPACE) return token;
  }
  return undefined;
}

/** A declared unit that is spelled out, such as `mph`, is one symbol. */
function declaredSymbol(token: Token, { macros, allowance }: UnitInput): string | undefined {
  const body = macros.get(unitMacroName(token))?.body;
  allowance.spend('tokens', body?.length ?? 0);
  return body && !body.some(isUnitWord) ? sourceOf(body) : undefined;
}

const symbolOf = (token: Token, input: UnitInput): string | undefined =>
  declaredSymbol(token, input) ?? UNITS.get(token);

/** Undefined for a unit that is spelled out, as `m/s` is. */
function readFactors(input: UnitInput): Factor[] | undefined {
  const factors: Factor[] = [];
  const fresh = { prefix: '', power: '1', isDivisor: false };
  let next = { ...fresh };
  const raiseLast = (power: string): void => {
    const last = factors.at(-1);
    if (!last) throw new TexError('a power follows no unit');
    last.power = power;
  };
  for (let token = nextUnitToken(input); token !== undefined; token = nextUnitToken(input)) {
    const unit = symbolOf(token, input);
    const [before, after] = [POWERS_BEFORE.get(token), POWERS_AFTER.get(token)];
    if (unit) {
      factors.push({ ...next, symbol: next.prefix + unit });
      next = { ...fresh };
    } else if (PREFIXES.has(token)) next.prefix = PREFIXES.get(token) ?? '';
    else if (token === '\\per') next.isDivisor = true;
    else if (before ?? token === '\\raiseto') next.power = before ?? input.word();
    else if (after ?? token === '\\tothe') raiseLast(after ?? input.word());
    else return undefined;
  }
  return next.prefix ? [...factors, { ...next, symbol: next.prefix }] : factors;
}

function literalSource(input: UnitInput): string {
  let source = '';
  for (let token = nextUnitToken(input); token !== undefined; token = nextUnitToken(input)) {
    const power = token === '\\tothe' ? input.word() : POWERS_AFTER.get(token);
    if (power) source += `^{${power}}`;
    else if (token === '^' || token === '_') source += `${token}{${sourceOf(input.argument())}}`;
    else if (token === '.' || token === '~') source += '\\,';
    else if (token === '\\per') source += '/';
    else source += `${symbolOf(token, input) ?? PREFIXES.get(token) ?? token} `;
  }
  return source;
}
