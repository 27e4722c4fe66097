import type { Feature } from '@tablewright/core';
import type { Problem } from '../report.js';
import type { Subject } from '../subject.js';

/** One thing to try on a renderer. */
export interface Trial {
  readonly name: string;
  readonly feature: Feature | 'base';
  /** What should happen: a picture, or a few words. */
  readonly picture: string;
  run(subject: Subject): Promise<Problem | undefined>;
}
