import type { ComponentChildren } from 'preact';
import { BP_PER_CM } from '../../model/units.ts';
import type { Contents, DrawingResult, Picture } from '../jobs.ts';
import { useLastKnown, useObjectUrl } from './hooks.ts';

/** A picture fills its pane, but is not shown at more than about twice its true size. */
const MOST_PIXELS_PER_BP = 2.5;

interface PicturePaneProps {
  readonly result: DrawingResult | undefined;
  readonly status: 'idle' | 'running' | 'cancelled';
  readonly isBlank: boolean;
  readonly onPage: (page: number) => void;
  readonly onCancel: () => void;
  readonly onRetry: () => void;
  readonly children: ComponentChildren;
}

export function PicturePane(props: PicturePaneProps) {
  const { result, status, isBlank, onPage, onCancel, onRetry, children } = props;
  const picture = useLastKnown(result?.picture);
  const contents = useLastKnown(result?.contents);
  const isStale = status === 'cancelled' || picture !== result?.picture;
  const emptiness = isBlank ? 'The picture appears here as you type.' : 'There is no picture.';
  return (
    <section class="pane picture" aria-label="Picture">
      <header>
        <h3>Picture</h3>
        {picture && <span class="size">{sizeOf(picture)}</span>}
        {contents && contents.pageCount > 1 && <Pager contents={contents} onPage={onPage} />}
      </header>
      <div class={isStale ? 'stage stale' : 'stage'}>
        {picture ? <Sheet picture={picture} /> : result && <p class="empty">{emptiness}</p>}
        {status === 'running' && (
          <p class="activity running">
            Converting…
            <button type="button" onClick={onCancel}>
              Cancel
            </button>
          </p>
        )}
        {status === 'cancelled' && (
          <p class="activity" role="status">
            Cancelled.
            <button type="button" onClick={onRetry}>
              Convert
            </button>
          </p>
        )}
      </div>
      {children}
    </section>
  );
}

function sizeOf({ width, height }: Picture): string {
  const [across, down] = [width, height].map((length) => (length / BP_PER_CM).toFixed(1));
  return `${across ?? ''} × ${down ?? ''} cm`;
}

/** Nothing in an SVG file can run or load anything while it is shown as an image. */
function Sheet({ picture: { image, width, height } }: { readonly picture: Picture }) {
  const style = { '--ratio': width / height, '--widest': `${width * MOST_PIXELS_PER_BP}px` };
  return <img class="sheet" src={useObjectUrl(image)} alt="The drawing" style={style} />;
}

interface PagerProps extends Pick<PicturePaneProps, 'onPage'> {
  readonly contents: Contents;
}

function Pager({ contents: { page, pageCount }, onPage }: PagerProps) {
  // A button that became disabled would lose the keyboard's focus.
  const turner = (label: string, sign: string, to: number) => {
    const exists = to >= 1 && to <= pageCount;
    return (
      <button
        type="button"
        aria-label={label}
        aria-disabled={!exists}
        onClick={() => exists && onPage(to)}
      >
        {sign}
      </button>
    );
  };
  return (
    <div class="pager">
      {turner('Previous page', '‹', page - 1)}
      <span aria-live="polite">
        Page {page} of {pageCount}
      </span>
      {turner('Next page', '›', page + 1)}
    </div>
  );
}
