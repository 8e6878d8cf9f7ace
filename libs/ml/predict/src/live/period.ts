import type { Session } from '@tarmac/engine';
import {
  type DaySpan,
  defineCodedBase,
  Dictionary,
  Evaluator,
  type FeatureSettings,
  type Plan,
  timelinesOf,
} from '@tarmac/features';
import type { Model } from '@tarmac/models';
import { BlockReader, plansOf } from '../answer/block-reader';

/** The timelines of a few days in memory, from which one model's features are read. */
export class Period {
  private constructor(
    readonly span: DaySpan,
    readonly reader: BlockReader,
    private readonly dictionary: Dictionary,
    private readonly evaluators: readonly (readonly [Evaluator, Plan])[],
  ) {}

  /** The session has the input tables, as it does for `refresh`. */
  static async load(
    session: Session,
    model: Model,
    span: DaySpan,
    changes?: Partial<FeatureSettings>,
  ): Promise<Period> {
    const plans = plansOf(model, changes);
    const finder = await Evaluator.compile(session, plans.finder);
    const features = await Evaluator.compile(session, plans.features);
    const dictionary = new Dictionary();
    // A carrier or an airport that the model knows keeps its meaning on days when it has no flights.
    dictionary.add(Object.values(model.categories).flat());
    const period = new Period(span, new BlockReader(model, finder, features, dictionary), dictionary, [
      [finder, plans.finder],
      [features, plans.features],
    ]);
    await period.refresh(session, true);
    return period;
  }

  /** Reads the timelines again: all, or only those of live operations. It goes on answering meanwhile. */
  async refresh(session: Session, history: boolean): Promise<void> {
    await defineCodedBase(session, this.span, this.dictionary, history);
    for (const [evaluator, plan] of this.evaluators) {
      await evaluator.load(
        session,
        timelinesOf(plan).filter(({ reach }) => history || reach === 'recent'),
      );
    }
  }
}
