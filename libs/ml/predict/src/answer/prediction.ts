import type { Status } from '../news/follow';
import type { Known } from './known';
import type { Answer } from './model-answers';
import type { Reason } from './reasons';

export interface Prediction extends Answer {
  status: Status;
  reasons: readonly Reason[];
  model_id: string;
  sched_dep_utc: string;
  /** From the query, the schedule, or what is usual on the route. */
  sched_arr_utc: string;
  known: Known;
  /** Why this answer deserves less trust than most. */
  warnings: string[];
}
