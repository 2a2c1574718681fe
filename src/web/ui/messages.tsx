import { type Diagnostic, placeOf } from '../../diagnostics.ts';

interface MessagesProps<Message extends Diagnostic> {
  readonly diagnostics: readonly Message[];
  /** Whether a message's place is one that the page can go to. */
  readonly canShow: (diagnostic: Message) => boolean;
  readonly onShow: (diagnostic: Message) => void;
}

/** In the command's words. */
export function Messages<Message extends Diagnostic>(props: MessagesProps<Message>) {
  const { diagnostics, canShow, onShow } = props;
  return (
    <ul class="messages" aria-label="Messages" aria-live="polite">
      {diagnostics.map((diagnostic, index) => {
        const { severity, message, hint, count } = diagnostic;
        const place = placeOf(diagnostic);
        return (
          <li key={index} class={severity}>
            {canShow(diagnostic) ? (
              <button type="button" class="link" onClick={() => onShow(diagnostic)}>
                {place}
              </button>
            ) : (
              place
            )}
            : <b>{severity}</b>: {message}
            {count !== undefined && ` (${count} times)`}
            {hint !== undefined && <span class="hint"> hint: {hint}</span>}
          </li>
        );
      })}
    </ul>
  );
}
