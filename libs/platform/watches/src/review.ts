import type { Watch } from '@tarmac/contracts';
import type { LivePredictor } from '@tarmac/predict';
import { type Change, changesSince, isRisky, type Mark } from './changes';
import { minuteOf } from './clock';
import { isOver } from './ending';
import { type Reading, readingsOf } from './readings';
import { isWide } from './request';
import type { Schedules } from './schedule';
import type { Followed, Notice, Step } from './state';
import { mayGrow, type Subject, subjectsOf } from './subjects';
import { reasonsIn, wordsOf } from './wording';

/** Replicas take up a new model within this many minutes of each other, and must not contradict each other meanwhile. */
const SWAP_MIN = 2;

type Reviewed = Pick<Followed, 'watch' | 'marks'>;

interface Case {
  readonly watch: Watch;
  readonly subject: Subject;
  readonly mark: Mark | undefined;
}

interface Verdict {
  readonly mark: Mark;
  readonly notice?: Notice;
}

export function endingOf({ id, label }: Watch, text: string): Notice {
  return { watch_id: id, label, time_utc: new Date().toISOString(), changes: ['ended'], text, flights: [] };
}

/** Among an airport's or a carrier's flights, one that is first seen is news only if it is already in trouble. */
function untroubled({ outlook, times }: Reading, at: number): Mark {
  const status = outlook?.status === 'departed' ? 'departed' : 'scheduled';
  return { times, at, outlook: outlook && { ...outlook, status }, risky: false };
}

function changesOf(
  { watch, mark }: Case,
  reading: Reading,
  over: boolean,
  now: number,
): ReturnType<typeof changesSince> {
  const quiet = { changes: [], eases: false };
  if (!mark && !isWide(watch)) return { changes: ['started'], eases: false };
  if (!mark) return over ? quiet : changesSince(watch, untroubled(reading, now), reading, now);
  return changesSince(watch, over ? { ...mark, eased: undefined } : mark, reading, now);
}

function noticeOf({ watch, subject, mark }: Case, reading: Reading, changes: readonly Change[]): Notice {
  const flights = subject.legs.map(({ flight }) => flight);
  return {
    watch_id: watch.id,
    label: watch.label,
    time_utc: new Date().toISOString(),
    changes,
    ...wordsOf({ flights, changes, mark, reading }),
    flights,
    current: reading.outlook,
    previous: mark?.outlook,
    ...(reading.connection ? { connection: reading.connection } : { prediction: reading.predictions[0] }),
  };
}

/** The new mark and what to tell, or undefined if the old mark stands. */
function verdictOf(each: Case, reading: Reading, now: number): Verdict | undefined {
  const { watch, subject, mark: before } = each;
  const { outlook, times, predictions } = reading;
  const model_id = predictions[0]?.model_id;
  if (before && before.model_id !== model_id && now - before.at < SWAP_MIN) return undefined;
  const began = isWide(watch) && !watch.flight_date ? -Infinity : Date.parse(watch.created_utc) / 60_000;
  const over = isOver(subject, reading, began, now);
  const { changes, eases } = changesOf(each, reading, over, now);
  if (before && !over && !changes.length) return undefined;
  const mark = { outlook, times, model_id, at: now, risky: isRisky(watch, outlook, before?.risky ?? false), over };
  if (!changes.length) return { mark };
  const told = { ...mark, eased: eases ? now : before?.eased, reasons: over ? undefined : reasonsIn(reading) };
  return { mark: told, notice: noticeOf(each, reading, changes) };
}

/** Reasons cost far more than answers, so they are worked out only for what is to be told. */
async function verdictsOf(live: LivePredictor, cases: readonly Case[], now: number): Promise<Map<Subject, Verdict>> {
  const verdicts = new Map<Subject, Verdict>();
  async function judge(some: readonly Case[], reasons: boolean): Promise<void> {
    const subjects = some.map(({ subject }) => subject);
    (await readingsOf(live, subjects, reasons)).forEach((reading, at) => {
      const verdict = verdictOf(some[at]!, reading, now);
      if (verdict) verdicts.set(subjects[at]!, verdict);
      else verdicts.delete(subjects[at]!);
    });
  }
  await judge(cases, false);
  await judge(
    cases.filter(({ subject }) => verdicts.get(subject)?.notice),
    true,
  );
  return verdicts;
}

function stepOf(
  watch: Watch,
  cases: readonly Case[],
  earlier: Iterable<string>,
  verdicts: Map<Subject, Verdict>,
  now: number,
): Step {
  const marks: Record<string, Mark | null> = {};
  const notices: Notice[] = [];
  const covered = new Set(cases.map(({ subject }) => subject.key));
  for (const key of earlier) if (!covered.has(key)) marks[key] = null;
  for (const { subject } of cases) {
    const { mark, notice } = verdicts.get(subject) ?? {};
    if (mark) marks[subject.key] = mark;
    if (notice) notices.push(notice);
  }
  const over = !mayGrow(watch, now) && cases.every(({ subject, mark }) => (marks[subject.key] ?? mark)?.over);
  if (over) notices.push(endingOf(watch, 'There is no more to follow, so the watch has ended.'));
  return { watch_id: watch.id, marks, notices };
}

/** Sets the present answers against the marks of some watches. It gives a step for each that has anything new. */
export async function review(live: LivePredictor, schedules: Schedules, watches: readonly Reviewed[]): Promise<Step[]> {
  const now = minuteOf(live);
  const cases: Case[][] = [];
  for (const { watch, marks } of watches) {
    const subjects = await subjectsOf(schedules, watch, now);
    cases.push(subjects.map((subject) => ({ watch, subject, mark: marks.get(subject.key) })));
  }
  const open = cases.flat().filter(({ mark }) => !mark?.over);
  const verdicts = await verdictsOf(live, open, now);
  return watches
    .map(({ watch, marks }, at) => stepOf(watch, cases[at]!, marks.keys(), verdicts, now))
    .filter(({ marks, notices }) => notices.length || Object.keys(marks).length);
}

/** The first step of a watch. A flight or a connection that the model cannot answer is refused. */
export async function firstStep(live: LivePredictor, schedules: Schedules, watch: Watch): Promise<Step[]> {
  if (!isWide(watch)) {
    const readings = await readingsOf(live, await subjectsOf(schedules, watch, minuteOf(live)), false);
    for (const { error } of readings) if (error) throw error;
  }
  return review(live, schedules, [{ watch, marks: new Map() }]);
}
