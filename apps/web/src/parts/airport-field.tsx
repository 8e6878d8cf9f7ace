import type { JSX } from 'preact';
import { useEffect, useId, useState } from 'preact/hooks';
import type { ListedAirport } from '@tarmac/contracts';

const MAX_MATCHES = 7;

/** The airport with that very code first, and then the busiest whose code, name or state has every word. */
function matches(airports: readonly ListedAirport[], text: string): ListedAirport[] {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  const isExact = ({ airport }: ListedAirport): number => Number(airport.toLowerCase() === words.join(''));
  return airports
    .filter(({ airport, name, state }) =>
      words.every((word) => `${airport} ${name} ${state}`.toLowerCase().includes(word)),
    )
    .sort((a, b) => isExact(b) - isExact(a))
    .slice(0, MAX_MATCHES);
}

interface AirportFieldProps {
  label: string;
  name: string;
  initial?: string;
  airports: readonly ListedAirport[];
}

/** A combobox that searches the lake's airports. Any other code may be typed in full. */
export function AirportField({ label, name, initial = '', airports }: AirportFieldProps): JSX.Element {
  const id = useId();
  const [text, setText] = useState(initial);
  /** The match that Enter would take, while the list is open. */
  const [active, setActive] = useState<number>();
  useEffect(() => setText(initial), [initial]);
  const found = active === undefined ? [] : matches(airports, text);

  function close(choice?: ListedAirport): void {
    if (choice) setText(choice.airport);
    setActive(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: found.length - 1 }[event.key];
    const choice = found[active ?? 0];
    if (step !== undefined) setActive(active === undefined ? 0 : (active + step) % (found.length || 1));
    else if (event.key === 'Escape') close();
    else if (event.key === 'Enter' && choice && choice.airport !== text.toUpperCase()) close(choice);
    else return;
    event.preventDefault();
  }

  function onInput(value: string): void {
    setText(value);
    setActive(0);
  }

  // Three letters may be the code of an airport that the lake lacks, so leaving the field keeps them.
  const onBlur = (): void => close(text.length > 3 || active ? found[active ?? 0] : undefined);

  return (
    <div class="field combobox">
      <label for={id}>{label}</label>
      <input
        id={id}
        name={name}
        value={text}
        required
        pattern="\s*[A-Za-z0-9]{3,4}\s*"
        title="An airport's code, such as JFK"
        placeholder="Code or name"
        autocomplete="off"
        spellcheck={false}
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={found.length > 0}
        aria-controls={`${id}-list`}
        aria-activedescendant={found.length > 0 ? `${id}-${active}` : undefined}
        onInput={({ currentTarget }) => onInput(currentTarget.value)}
        onKeyDown={onKeyDown}
        onBlur={onBlur}
      />
      <ul
        id={`${id}-list`}
        role="listbox"
        aria-label="Airports"
        hidden={found.length === 0}
        onMouseDown={(event) => event.preventDefault()}
      >
        {found.map((airport, at) => (
          <li id={`${id}-${at}`} role="option" aria-selected={at === active} onClick={() => close(airport)}>
            <strong>{airport.airport}</strong> {airport.name}
          </li>
        ))}
      </ul>
    </div>
  );
}
