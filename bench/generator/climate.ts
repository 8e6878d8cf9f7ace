import type { Airport } from '@tarmac/airports';
import { seededRandom } from '@tarmac/learning';
import { DAY, HOUR } from './time';

/** Weather travels east by a degree of longitude in this many minutes. */
const DRIFT = 90;

/** The weather anywhere at any instant. It keeps no state, so any month can be made alone. */
export class Climate {
  constructor(private readonly seed: number) {}

  /** 0 for fair weather, which is the usual, up to 1 for the worst. Neighbouring airports share it. */
  storm(airport: Airport, at: number): number {
    const band = Math.floor(airport.latitude / 5);
    const front = this.wave(band, (at - airport.longitude * DRIFT) / (14 * HOUR));
    const cell = this.wave(placeOf(airport), at / (3 * HOUR));
    return Math.max(0, (0.7 * front + 0.3 * cell - 0.62) / 0.38);
  }

  /** Trouble that no weather report shows, such as a closed runway: 0 to 1, and seldom much. */
  strain(airport: Airport, at: number): number {
    return this.wave(-placeOf(airport), at / (8 * HOUR)) ** 5;
  }

  celsius(airport: Airport, at: number): number {
    const season = -Math.cos((2 * Math.PI * (at / DAY - 15)) / 365.25);
    const sun = Math.cos(2 * Math.PI * (at / DAY + (airport.longitude - 225) / 360));
    const spell = this.wave(placeOf(airport) + 1, at / (3 * DAY)) - 0.5;
    return 42 - 0.75 * airport.latitude + 0.3 * airport.latitude * season + 4 * sun + 12 * spell;
  }

  /** Smooth noise from 0 to 1, with a new level at each whole `x`. */
  private wave(channel: number, x: number): number {
    const step = Math.floor(x);
    const level = (at: number): number =>
      seededRandom(Math.imul(channel, 1_000_003) + Math.imul(this.seed, 7919) + at)();
    return level(step) + (level(step + 1) - level(step)) * (x - step);
  }
}

function placeOf({ latitude, longitude }: Airport): number {
  return Math.round(100 * latitude - 1000 * longitude);
}
