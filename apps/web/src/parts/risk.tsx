import type { JSX } from 'preact';
import type { FlightQuery } from '@tarmac/contracts';
import { capitalised, percent } from '@tarmac/reports/display';
import { Badge, type Tone } from './layout';

/** About one flight in five is late in an ordinary year. */
export function riskOf(probability: number): { tone: Tone; label: string } {
  if (probability < 0.2) return { tone: 'good', label: 'Low risk' };
  return probability < 0.4 ? { tone: 'warning', label: 'Raised risk' } : { tone: 'bad', label: 'High risk' };
}

/** No forecast is certain, so none is rounded to 0% or 100%. */
export function chance(probability: number): string {
  return probability < 0.005 ? '<1%' : probability >= 0.995 ? '>99%' : percent(probability, 0);
}

export function RiskMeter({ probability }: { probability: number }): JSX.Element {
  return (
    <span class="risk">
      <strong>{chance(probability)}</strong>
      <span class={`meter ${riskOf(probability).tone}`} style={{ '--share': percent(probability) }} />
    </span>
  );
}

const STATUS_TONES: Readonly<Record<string, Tone>> = {
  delayed: 'warning',
  departed: 'good',
  arrived: 'good',
  cancelled: 'bad',
  diverted: 'bad',
};

/** Nothing for a flight that is only scheduled. */
export function StatusBadge({ status }: { status: string }): JSX.Element | null {
  const tone = STATUS_TONES[status];
  return tone ? <Badge tone={tone}>{capitalised(status)}</Badge> : null;
}

/** Nothing is left to forecast. */
export function isOver(status: string): boolean {
  return status === 'arrived' || status === 'cancelled' || status === 'diverted';
}

export function flightName({ carrier, flight_number }: FlightQuery): string {
  return [carrier, flight_number].join(' ').trim();
}

export function delayText(minutes: number): string {
  const whole = Math.round(minutes);
  return whole === 0 ? 'On time' : `${Math.abs(whole)} min ${whole > 0 ? 'late' : 'early'}`;
}
