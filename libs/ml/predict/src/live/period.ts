import type { Session } from '@tarmac/engine';
import {
  type DaySpan,
  defineCodedBase,
  Dictionary,
  Evaluator,
  type FeatureSettings,
  readFactChanges,
  type TimelineColumns,
} from '@tarmac/features';
import type { Model } from '@tarmac/models';
import { BlockReader, plansOf } from '../answer/block-reader';

/** The timelines of a few days in memory, from which one model's features are read. */
export class Period {
  private constructor(
    readonly reader: BlockReader,
    private readonly dictionary: Dictionary,
    private readonly evaluators: readonly Evaluator[],
  ) {}

  /** The session has the input tables. */
  static async load(
    session: Session,
    model: Model,
    span: DaySpan,
    changes?: Partial<FeatureSettings>,
    { editable = false } = {},
  ): Promise<Period> {
    const plans = plansOf(model, changes);
    const finder = await Evaluator.compile(session, plans.finder);
    const features = await Evaluator.compile(session, plans.features);
    const dictionary = new Dictionary();
    // A carrier or an airport that the model knows keeps its meaning on days when it has no flights.
    dictionary.add(Object.values(model.categories).flat());
    await defineCodedBase(session, span, dictionary);
    for (const evaluator of [finder, features]) await evaluator.load(session, { editable });
    return new Period(new BlockReader(model, finder, features, dictionary), dictionary, [finder, features]);
  }

  /** The timelines that update in place, if it was loaded as editable. */
  get editable(): TimelineColumns[] {
    return this.evaluators.flatMap(({ editable }) => editable);
  }

  /** Takes what `factChangesSql` gave for the editable timelines. No answer sees only a part of it. */
  apply(facts: string): void {
    const changes = readFactChanges(facts, this.editable, this.dictionary);
    for (const evaluator of this.evaluators) {
      for (const { timeline } of evaluator.editable) evaluator.apply(timeline, changes.shift()!);
    }
  }
}
