import type { Plan, PlanNumber, Judged } from '../plans/plan.js';
import type { Area } from './area.js';

/** A number, and the extension to ask for. */
export interface Call {
  number: PlanNumber;
  extension?: string | undefined;
}

/** All that the reading of an entry depends on. Only `list.ts` says what came before. */
export interface Context {
  readonly text: string;
  readonly plan: Plan;
  readonly extensions: boolean;
  /** Spellings whose numbers are settled already, because the field itself showed them. */
  readonly known: ReadonlyMap<string, Judged> | undefined;
  readonly area?: Area | undefined;
  /** The last number, or the likeliest one if it was refused. */
  readonly previous?: Call | undefined;
  /** The same digits in the other city that they may be from. */
  readonly rival?: PlanNumber | undefined;
  /** The last number that was written in full, which a tail may be an extension of. */
  readonly owner?: Call | undefined;
  /** The entry before ends in words, so a few digits here are theirs: "ул. Тверская, 12". */
  readonly followsWords?: boolean;
  /** The digits just before, if they were written as an extension. */
  readonly extension?: string | undefined;
}
