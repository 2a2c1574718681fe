import { dirname } from 'node:path';
import { type Shelf, type Survey, surveyDocument, UNREADABLE_FILE } from '../../batch/inputs.ts';
import type { ReadContext } from '../../readers/reader.ts';
import { readPlainFile, readStart } from '../files.ts';
import { LocalHost } from '../host.ts';
import { Identities } from '../outputs/plan.ts';
import { isUnchanged, type Snapshot, snapshotOf } from './snapshot.ts';

/** The user's disk. It reads a document again only when that has changed, since --watch keeps asking. */
export class LocalShelf implements Shelf {
  private readonly identities = new Identities();
  private readonly surveys = new Map<string, { survey: Survey; snapshot: Snapshot }>();

  constructor(private readonly options: ReadContext['options']) {}

  readonly startOf = readStart;

  identityOf(path: string): string {
    return this.identities.of(path);
  }

  async survey(path: string): Promise<Survey> {
    const known = this.surveys.get(path);
    if (known && isUnchanged(known.snapshot)) return known.survey;

    const before = snapshotOf([path]);
    const host = new LocalHost(dirname(path));
    const bytes = readPlainFile(path);
    const survey = bytes ? await surveyDocument(path, bytes, this.options, host) : UNREADABLE_FILE;
    const snapshot = new Map([...snapshotOf([...host.sources.keys()]), ...before]);
    this.surveys.set(path, { survey, snapshot });
    return survey;
  }
}
