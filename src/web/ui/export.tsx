// The ways in which results leave the page.

import { useEffect, useState } from 'preact/hooks';

/** In ms. */
const CONFIRMATION_TIME = 1500;
const DOWNLOAD_TIME = 60_000;

export function download(file: File): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_TIME);
}

/** False if the browser refuses. */
async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page that comes by plain HTTP from another machine has only the older way.
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    addEventListener('copy', fill);
    // eslint-disable-next-line @typescript-eslint/no-deprecated
    const isCopied = document.execCommand('copy');
    removeEventListener('copy', fill);
    return isCopied;
  }
}

interface CopyButtonProps {
  /** Without it, the button is disabled. */
  readonly text: string | undefined;
  readonly label?: string;
}

export function CopyButton({ text, label }: CopyButtonProps) {
  const [outcome, setOutcome] = useState<string>();
  useEffect(() => {
    const timer = setTimeout(() => setOutcome(undefined), CONFIRMATION_TIME);
    return () => clearTimeout(timer);
  }, [outcome]);
  const onClick = async () => setOutcome((await copy(text ?? '')) ? 'Copied' : 'Not copied');
  return (
    <button
      type="button"
      class="copy"
      aria-label={outcome ?? label}
      aria-live="polite"
      disabled={text === undefined}
      onClick={() => void onClick()}
    >
      {outcome ?? 'Copy'}
    </button>
  );
}

export function CommandLine({ command }: { readonly command: string }) {
  return (
    <div class="command">
      <code title="The command that does the same">{command}</code>
      <CopyButton text={command} label="Copy the command" />
    </div>
  );
}
