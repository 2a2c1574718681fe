import { useLastKnown } from './hooks.ts';

interface DepthsProps {
  /** Undefined while the drawing cannot be read. */
  readonly depths: readonly number[] | undefined;
  readonly hidden: readonly number[];
  readonly onHidden: (hidden: readonly number[]) => void;
}

export function Depths({ depths, hidden, onHidden }: DepthsProps) {
  // A hidden depth keeps its box even if it has left the source, or it could never be shown again.
  const listed = [...new Set([...(useLastKnown(depths) ?? []), ...hidden])].sort((a, b) => a - b);
  const toggle = (toggled: number): void =>
    onHidden(listed.filter((depth) => hidden.includes(depth) !== (depth === toggled)));
  return (
    <fieldset class="depths" hidden={listed.length === 0}>
      <legend>Depths</legend>
      <div>
        {listed.map((depth) => (
          <label key={depth}>
            <input
              type="checkbox"
              checked={!hidden.includes(depth)}
              onChange={() => toggle(depth)}
            />
            {depth}
          </label>
        ))}
      </div>
      <small>The drawing’s layers. Lower numbers lie on top.</small>
    </fieldset>
  );
}
