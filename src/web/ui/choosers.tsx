import { useRef } from 'preact/hooks';
import { type Example, EXAMPLES } from '../examples.ts';
import { chosenFiles, type Intake } from './intake.ts';

interface ChoosersProps extends Pick<Intake, 'onFiles'> {
  readonly labels: readonly [files: string, folder: string];
}

export function Choosers({ onFiles, labels: [files, folder] }: ChoosersProps) {
  return (
    <>
      <Chooser label={files} onFiles={onFiles} />
      <Chooser label={folder} onFiles={onFiles} isFolder />
    </>
  );
}

interface ChooserProps extends Pick<Intake, 'onFiles'> {
  readonly label: string;
  readonly isFolder?: boolean;
}

function Chooser({ label, isFolder = false, onFiles }: ChooserProps) {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" onClick={() => picker.current?.click()}>
        {label}
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        multiple
        {...{ webkitdirectory: isFolder }}
        onChange={({ currentTarget: input }) => {
          onFiles(Promise.resolve(chosenFiles(input.files ?? [])));
          // So that the same file can be chosen again.
          input.value = '';
        }}
      />
    </>
  );
}

export interface ExamplesProps {
  readonly onExample: (example: Example) => void;
}

export function ExampleButtons({ onExample }: ExamplesProps) {
  return EXAMPLES.map((example) => (
    <button type="button" key={example.fileName} onClick={() => onExample(example)}>
      {example.title} <small>{example.fileName}</small>
    </button>
  ));
}

export function Examples({ onExample }: ExamplesProps) {
  const menu = useRef<HTMLDivElement>(null);
  return (
    <>
      <button type="button" popovertarget="examples">
        Examples
      </button>
      <div id="examples" class="menu" popover="auto" ref={menu}>
        <ExampleButtons
          onExample={(example) => {
            menu.current?.hidePopover();
            onExample(example);
          }}
        />
      </div>
    </>
  );
}
