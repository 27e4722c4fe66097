import { displayWidth, truncate } from '@tablewright/core';
import { type Block, type DatedBlock, dateBlocks } from './blocks.js';
import { crop } from './crop.js';
import { Inline } from './inline.js';
import { interceptWrites } from './intercept.js';
import { OpenLine } from './open-line.js';
import { Pinned } from './pinned.js';
import { columnsOf, outputsOf, type Placement, refreshSize, type Screen } from './screen.js';

/** A table in a region. */
export interface Panel {
  readonly blocks: readonly Block[];
  /** The first table to be drawn decides this for all. */
  readonly wantsPinning: boolean;
  /** Makes its blocks again, for a new width. */
  refit(): void;
}

const regions = new WeakMap<Screen, Region>();

/** The live tables of one screen, which stand one under another below all other output. */
export class Region {
  readonly #members = new Set<Panel>();
  /** The members that have been drawn, in the order of their first drawings. */
  readonly #drawn = new Map<Panel, readonly DatedBlock[]>();
  readonly #line = new OpenLine();
  readonly #stopIntercepting: () => void;
  #placement: Placement | undefined;
  #drawings = 0;

  /** A table joins before it is first drawn, so that a line which is begun in between is known. */
  static join(output: Screen, panel: Panel): Region {
    const [screen = output] = outputsOf(output);
    const region = regions.get(screen) ?? new Region(screen);
    regions.set(screen, region);
    region.#members.add(panel);
    return region;
  }

  private constructor(private readonly screen: Screen) {
    this.#stopIntercepting = interceptWrites(screen, (text, write) => {
      if (this.#placement) return this.#placement.pass(text, write);
      this.#line.add(text);
      return write();
    });
  }

  show(panel: Panel): void {
    this.#placement ??= this.#open(panel);
    this.#take(panel);
    this.#draw();
  }

  /** Leaves a table's lines on the screen, whole and for good. */
  finish(panel: Panel): void {
    if (panel.blocks.length > 0) {
      this.#placement ??= this.#open(panel);
      this.#placement.print(panel.blocks.flatMap(({ lines }) => lines));
    }
    this.#drawn.delete(panel);
    if (this.#drawn.size > 0) this.#draw();
    else this.#close();
    this.#members.delete(panel);
    if (this.#members.size > 0) return;
    this.#stopIntercepting();
    regions.delete(this.screen);
  }

  #open({ wantsPinning }: Panel): Placement {
    const { screen } = this;
    screen.on?.('resize', this.#resize);
    globalThis.process?.on('SIGCONT', this.#resume);
    return (wantsPinning && Pinned.open(screen, this.#line)) || new Inline(screen, this.#line);
  }

  #close(): void {
    this.#placement?.close();
    this.#placement = undefined;
    this.screen.off?.('resize', this.#resize);
    globalThis.process?.off('SIGCONT', this.#resume);
  }

  #take(panel: Panel): void {
    const before = this.#drawn.get(panel) ?? [];
    this.#drawn.set(panel, dateBlocks(panel.blocks, before, ++this.#drawings));
  }

  #draw(): void {
    const placement = this.#placement!;
    const columns = columnsOf(this.screen);
    const lines = crop([...this.#drawn.values()].flat(), placement.room);
    placement.show(
      lines.map((line) => (displayWidth(line) > columns ? truncate(line, columns) : line)),
    );
  }

  readonly #resize = (): void => this.#redraw('resize');

  readonly #resume = (): void => this.#redraw('resume');

  #redraw(cause: 'resize' | 'resume'): void {
    this.#placement!.invalidate(cause);
    refreshSize(this.screen);
    for (const panel of this.#drawn.keys()) {
      panel.refit();
      this.#take(panel);
    }
    this.#draw();
  }
}
