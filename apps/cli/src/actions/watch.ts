import { carrierCodeIn } from '@tarmac/airports';
import type { FlightName, WatchUpdate } from '@tarmac/contracts';
import { TarmacError } from '@tarmac/core';
import type { GlobalOptions } from '../shell/options';
import { performOnBackend } from '../shell/perform';
import { printable } from '../text/format';

interface WatchFlags extends GlobalOptions {
  readonly origin?: string;
  readonly threshold?: number;
  readonly delayStep?: number;
}

function flightIn(text: string): FlightName {
  const [, carrier, number] = /^([A-Z]{2,3}|[A-Z]\d|\d[A-Z])[ -]?(\d{1,5})$/.exec(text.trim().toUpperCase()) ?? [];
  if (carrier) return { carrier: carrierCodeIn(carrier), flight_number: Number(number) };
  throw new TarmacError('invalid_usage', `${JSON.stringify(text)} is not a flight.`, {
    fix: 'Give its carrier and number as one word, such as AA100.',
  });
}

/** The request's fields are the command's arguments here. */
function inOwnWords(error: unknown): unknown {
  if (!(error instanceof TarmacError)) return error;
  const message = error.message
    .replace('flight.flight_date:', 'the date:')
    .replace('flight.origin:', '--origin:')
    .replace('Name its route and time too, or add', 'Check its number and date, or add');
  return new TarmacError(error.code, message);
}

function lineOf({ time_utc, text }: WatchUpdate): string {
  return printable(`${new Date(time_utc).toTimeString().slice(0, 5)}  ${text}`);
}

export function watch(name: string, date: string, flags: WatchFlags): Promise<void> {
  return performOnBackend(flags, async (backend, { signal }) => {
    const flight = { ...flightIn(name), flight_date: date, origin: flags.origin };
    const request = { flight, threshold: flags.threshold, delay_step_min: flags.delayStep };
    const print = (update: WatchUpdate): void =>
      void process.stdout.write(`${flags.json ? JSON.stringify(update) : lineOf(update)}\n`);
    await (await backend.watches()).follow(request, print).catch((error: unknown) => {
      // Ctrl-C is how one stops watching.
      if (!signal.aborted) throw inOwnWords(error);
    });
    return undefined;
  });
}
