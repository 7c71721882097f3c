import type { VNode } from "preact";

interface OptionsProps {
  readonly name: string;
  readonly label: string;
  readonly choices: readonly (readonly [value: string, label: string])[];
  readonly chosen?: string;
}

/** A select in a plain HTML form, for choices that depend on a file or a request rather than on a definition. */
export function Options({ name, label, choices, chosen }: OptionsProps): VNode {
  return (
    <div class="field" data-field={name}>
      <label for={`option-${name}`}>{label}</label>
      <div class="control">
        <select id={`option-${name}`} name={name}>
          {choices.map(([value, text]) => (
            <option value={value} selected={value === chosen}>
              {text}
            </option>
          ))}
        </select>
      </div>
    </div>
  );
}
