// Takes one drawing through its passes to a verdict.

import { messageOf } from '../../src/diagnostics.ts';
import { compare, compareChange, MIN_RADIUS, type Comparison, type PagePair } from './compare.ts';
import { consumers, type Language } from './consumers.ts';
import { measured, type Page } from './page.ts';
import { passesFor, type Pass } from './passes.ts';
import { BP_PER_INCH, type Reference } from './reference.ts';

const MAX_REASON_LENGTH = 160;

export interface Verdict {
  /** `fails`: no page came out. `skipped`: there is no reference. */
  readonly kind: 'same' | 'differs' | 'fails' | 'skipped';
  /** The pass that went wrong, and how. */
  readonly detail?: string;
  readonly picture?: Page;
}

/** Where the pages come from. */
export interface Renderer {
  reference(pass: Pass): Promise<Reference | undefined>;
  candidate(pass: Pass, language: Language, dpi: number): Promise<Page>;
}

/** Renders each reference once, however many languages ask for it. */
function sharingReferences(renderer: Renderer): Renderer {
  const references = new Map<string, Promise<Reference | undefined>>();
  return {
    ...renderer,
    reference(pass) {
      const key = [pass.trueFontSize, pass.source].join(' ');
      const reference = references.get(key) ?? renderer.reference(pass);
      references.set(key, reference);
      return reference;
    },
  };
}

/** `solid` holds the pages of the shapes pass, from which changes are measured. */
function comparePass({ rule }: Pass, pages: PagePair, solid: PagePair, dpi: number): Comparison {
  if (rule.kind === 'change') return compareChange(solid, pages, rule.changeShare);
  const radius = Math.max(MIN_RADIUS, Math.round((rule.slackBp * dpi) / BP_PER_INCH));
  return compare(...pages, radius, rule.strayShare);
}

async function judgeLanguage(
  source: string,
  language: Language,
  renderer: Renderer,
): Promise<Verdict> {
  let verdict: Verdict = { kind: 'skipped' };
  let solid: PagePair | undefined;

  const { typeset, tidied } = consumers[language];
  for (const pass of passesFor(source, typeset, tidied)) {
    if (pass.rule.kind === 'change' && !solid) continue;
    const reference = await renderer.reference(pass);
    if (!reference) continue;

    let candidate: Page;
    try {
      candidate = await renderer.candidate(pass, language, reference.dpi);
    } catch (error) {
      const reason = messageOf(error).slice(0, MAX_REASON_LENGTH);
      return { kind: 'fails', detail: `${pass.name}: ${reason}` };
    }
    // The first difference stands, but a later pass may still fail, which is worse.
    if (verdict.kind === 'differs') continue;

    const pages: PagePair = [reference.page, measured(candidate)];
    if (pass.name === 'shapes') solid = pages;
    const { fault, picture } = comparePass(pass, pages, solid ?? pages, reference.dpi);
    verdict = fault
      ? { kind: 'differs', detail: `${pass.name}: ${fault}`, picture }
      : { kind: 'same' };
  }
  return verdict;
}

/** Yields the verdict on a drawing's source in each language. */
export async function* judge(
  source: string,
  languages: readonly Language[],
  renderer: Renderer,
): AsyncGenerator<[Language, Verdict]> {
  const shared = sharingReferences(renderer);
  for (const language of languages) {
    yield [language, await judgeLanguage(source, language, shared)];
  }
}
