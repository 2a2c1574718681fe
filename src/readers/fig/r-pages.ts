// R's xfig() device puts several plots into one file, and marks them with comments.

import type { ByteString } from '../../bytes.ts';
import type { Reporter } from '../../diagnostics.ts';

/**
 * R leaves no blank after the `#`. xfig adds one when it saves the file, and also sorts the objects
 * by kind, after which the comments no longer divide them.
 */
const SECOND_PAGE = /^[ \t]*#Start of page 2[ \t]*$/m;
const SECOND_PAGE_SAVED_AGAIN = /^# Start of page 2\n# end of XFig page$/m;
const START_OF_PAGE = /^Start of page (\d+)$/;
const END_OF_PART = /^end of XFig (header|page|file)$/i;

export class PageMarks {
  private paged = false;
  private mixed = false;

  gather(passage: ByteString): void {
    this.paged ||= SECOND_PAGE.test(passage);
    this.mixed ||= SECOND_PAGE_SAVED_AGAIN.test(passage);
  }

  includes(comment: ByteString): boolean {
    return this.paged && (START_OF_PAGE.test(comment) || END_OF_PART.test(comment));
  }

  warnIfMixed(report: Reporter): void {
    if (!this.mixed) return;
    const fault = "R's pages were mixed when the file was saved again";
    report.warn(`${fault}, and are drawn over one another`, {
      hint: 'convert the file that R wrote, or delete the comments "Start of page"',
    });
  }
}

export const startsLaterPage = (comment: ByteString): boolean =>
  Number(START_OF_PAGE.exec(comment)?.[1]) > 1;
