import { TableError } from '@tablewright/core';
import { CELL_BYTES, memoryGuard } from '@tablewright/core/internal';
import { PatternFailure } from './data/pattern.js';
import { RowList } from './data/row-list.js';
import { BATCH_ROWS, type Work } from './data/work.js';
import {
  type Input,
  initialState,
  type Scene,
  type State,
  TABLE,
  type Task,
} from './state/state.js';
import { reconcile, update } from './state/update.js';
import { screenLines } from './view/screen.js';
import type { Progress } from './view/status.js';

/**
 * The pager without its terminal: keys go in, and screens come out. Long work is done a little at a
 * time by `work`. Keys wait for a task that the user began, but not for the upkeep of new rows.
 */
export class Viewer {
  #state: State;
  #task: (Task & Progress) | undefined;
  #upkeep: Work | undefined;
  readonly #spend = memoryGuard();
  readonly #waiting: Input[] = [];

  constructor(
    private readonly scene: Scene,
    private readonly onCopy: (text: string) => void,
  ) {
    this.#state = initialState(scene.sheet);
  }

  get state(): State {
    this.#state = reconcile(this.#state, this.scene);
    return this.#state;
  }

  get hasWork(): boolean {
    const { rows, search } = this.#state;
    return Boolean(this.#task || rows.isBehind || search?.isBehind(rows));
  }

  /** Work has been begun and is not finished. */
  get isBusy(): boolean {
    return Boolean(this.#task ?? this.#upkeep);
  }

  press(input: Input): void {
    if (!this.#task) this.#apply(input);
    else if (input === 'q' && this.#waiting.length === 0 && this.cancel()) this.#apply(input);
    else if (input === 'escape') this.cancel();
    else this.#waiting.push(input);
  }

  /** Drops the task and the keys that wait for it, and says whether there was one. */
  cancel(message = 'Cancelled'): boolean {
    if (!this.#task) return false;
    this.#task = undefined;
    this.#waiting.length = 0;
    this.#state = { ...this.#state, message };
    return true;
  }

  /** Does one step of work, and more for as long as `goesOn` says. */
  work(goesOn: () => boolean): void {
    try {
      while (this.hasWork) {
        this.#spend(BATCH_ROWS * CELL_BYTES);
        if (this.#task) this.#advance(this.#task);
        else this.#keepUp();
        if (!goesOn()) return;
      }
    } catch (error) {
      this.#recover(error);
    }
  }

  lines(): string[] {
    try {
      return screenLines(this.state, this.scene, this.#task);
    } catch (error) {
      this.#recover(error);
      return this.lines();
    }
  }

  #apply(input: Input): void {
    this.#state = { ...this.state, message: '', copied: undefined };
    const outcome = update(this.#state, input, this.scene);
    if ('work' in outcome) this.#begin(outcome);
    else this.#adopt(outcome);
  }

  #begin(task: Task): void {
    this.#task = { ...task, done: 0 };
    this.#upkeep = undefined;
    // The prompt that began the task is closed even if the task is cancelled.
    if (this.#state.mode.name === 'prompt') this.#state = { ...this.#state, mode: TABLE };
  }

  #adopt(state: State): void {
    this.#state = reconcile(state, this.scene);
    if (state.copied) this.onCopy(state.copied);
  }

  #advance(task: Task & Progress): void {
    const step = task.work.next();
    if (!step.done) task.done = step.value;
    else {
      this.#task = undefined;
      this.#adopt(step.value);
      for (const input of this.#waiting.splice(0)) this.press(input);
    }
  }

  #keepUp(): void {
    this.#upkeep ??= upkeep(this.#state);
    if (this.#upkeep.next().done) this.#upkeep = undefined;
  }

  /** Gives up a task that would fill the heap, or a regular expression that cannot be run. */
  #recover(error: unknown): void {
    const isFull = error instanceof TableError && error.code === 'LIMIT_EXCEEDED';
    if (isFull && this.cancel('Stopped: there is not enough memory')) return;
    if (!(error instanceof PatternFailure)) throw error;
    const { pattern, message } = error;
    const { search, rows } = this.#state;
    const filters = rows.filters.filter((filter) => filter.pattern !== pattern);
    this.cancel();
    this.#upkeep = undefined;
    this.#state = {
      ...this.#state,
      message,
      search: search?.pattern === pattern ? undefined : search,
    };
    if (filters.length === rows.filters.length) return;
    this.#state = { ...this.#state, rows: new RowList(this.scene.sheet, rows.sorts, filters) };
  }
}

/** Takes in the rows that have come since, and counts the matches. */
function* upkeep({ rows, search }: State): Work {
  yield* rows.catchUp();
  if (search) yield* search.count(rows);
}
