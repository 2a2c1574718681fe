import { longName, type Option } from '../../options/declare.ts';
import type { Field } from '../settings.ts';

/** The list that offers the user's files to the fields that take a path. */
export const FILE_LIST = 'files';

const ACRONYMS = /\b(ansi|ascii|dpi|pcl|pdf|tiff|x|y)\b/g;

const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const asSentence = (help: string): string => `${capitalized(help)}.`;

function titleOf(key: string): string {
  const words = longName(key).replaceAll('-', ' ').trim();
  return capitalized(
    words
      .replace(ACRONYMS, (word) => word.toUpperCase())
      .replace(/\btex\b/, 'TeX')
      .replace(/\blatex\b/, 'LaTeX'),
  );
}

interface FieldProps {
  readonly field: Field;
  readonly entry: string | true | undefined;
  readonly onEntry: (entry: string | true | undefined) => void;
}

/** The control for one option, made from its declaration. */
export function OptionField({ field: [key, option], entry, onEntry }: FieldProps) {
  const [id, helpId] = [`option-${key}`, `help-${key}`];
  const shared = { id, 'aria-describedby': helpId };
  const text = typeof entry === 'string' ? entry : '';
  return (
    <div class="field">
      <label for={id}>{titleOf(key)}</label>
      {option.type === 'flag' && (
        <input
          {...shared}
          type="checkbox"
          checked={entry === true}
          onChange={({ currentTarget }) => onEntry(currentTarget.checked || undefined)}
        />
      )}
      {option.type === 'choice' && (
        <select
          {...shared}
          value={option.choices.includes(text) ? text : ''}
          onChange={({ currentTarget }) => onEntry(currentTarget.value)}
        >
          <option value="">default</option>
          {option.choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      )}
      {option.type !== 'flag' && option.type !== 'choice' && (
        <input
          {...shared}
          type="text"
          value={text}
          placeholder={option.value.toLowerCase()}
          inputMode={isUnsignedNumber(option) ? 'decimal' : 'text'}
          list={option.value === 'FILE' ? FILE_LIST : undefined}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          onInput={({ currentTarget }) => onEntry(currentTarget.value)}
        />
      )}
      <small id={helpId}>{asSentence(option.help)}</small>
    </div>
  );
}

/** A phone's keyboard for numbers may have no minus. */
const isUnsignedNumber = (option: Option): boolean =>
  option.type === 'number' && (option.min ?? -Infinity) >= 0;
