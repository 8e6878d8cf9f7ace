import type { ComponentChildren, JSX } from 'preact';
import type { Query } from '../shell/address';

/** Its fields keep their own values, and it hands them over by name. */
export function Form({
  onSubmit,
  children,
}: {
  onSubmit: (values: Query) => void;
  children: ComponentChildren;
}): JSX.Element {
  const submit = (event: Event & { currentTarget: HTMLFormElement }): void => {
    event.preventDefault();
    const values = [...new FormData(event.currentTarget)];
    onSubmit(Object.fromEntries(values.map(([name, value]) => [name, String(value).trim()])));
  };
  return (
    <form class="card fields" onSubmit={submit}>
      {children}
    </form>
  );
}

interface FieldProps {
  label: string;
  name: string;
  type?: 'text' | 'date' | 'time' | 'number' | 'password';
  initial?: string;
  required?: boolean;
  pattern?: string;
  /** What the browser says when the pattern is not met. */
  title?: string;
  placeholder?: string;
  autocomplete?: 'off';
  min?: number;
}

export function Field({ label, initial, type = 'text', ...input }: FieldProps): JSX.Element {
  return (
    <label class="field">
      {label}
      {/* The key makes a new address replace what was typed. */}
      <input key={initial} type={type as 'text'} defaultValue={initial} spellcheck={false} {...input} />
    </label>
  );
}
