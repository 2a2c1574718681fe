import { DRIVERS } from '../../../drivers/index.ts';
import { typedDrawing } from '../workspace.ts';
import { Choosers, ExampleButtons, type ExamplesProps } from './choosers.tsx';
import type { Intake } from './intake.ts';

const NAMED_LANGUAGES = ['TikZ', 'PDF', 'SVG', 'PNG'];

export function Welcome({ onFiles, onExample }: Pick<Intake, 'onFiles'> & ExamplesProps) {
  const others = DRIVERS.length - NAMED_LANGUAGES.length;
  return (
    <>
      <main class="welcome">
        <h2>An old figure, ready for today’s paper</h2>
        <p>
          Turn xfig, mfpic, TeXdraw, Doodle and mathsPIC drawings into {NAMED_LANGUAGES.join(', ')}{' '}
          and {others} other languages.
        </p>
        <section class="drop-zone" aria-label="Open a drawing">
          <strong>Drop a drawing here</strong>
          <span>with its pictures, or a whole folder</span>
          <div class="actions">
            <Choosers onFiles={onFiles} labels={['Choose files', 'Choose a folder']} />
            <button type="button" onClick={() => onFiles(typedDrawing(''))}>
              Paste or type
            </button>
          </div>
        </section>
        <section class="examples">
          <h3>Or try an example</h3>
          <div class="actions">
            <ExampleButtons onExample={onExample} />
          </div>
        </section>
      </main>
      <footer>
        Everything happens in your browser. Nothing is uploaded. <a href="licences.txt">Licences</a>
      </footer>
    </>
  );
}
