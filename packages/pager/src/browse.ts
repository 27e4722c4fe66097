import type { WriteStream } from 'node:tty';
import type { Loading } from './data/load.js';
import { Order } from './data/order.js';
import { initialState, type Key, type Scene } from './state/state.js';
import { update } from './state/update.js';
import type { Keyboard } from './terminal/keyboard.js';
import { Terminal } from './terminal/terminal.js';
import { screenLines } from './view/screen.js';

/** The least time between two screens that differ only by the rows read. */
const GROWTH_MS = 80;

/** Shows a table while it is read, until the user quits. However it ends, the terminal is restored. */
export function browse(loading: Loading, keyboard: Keyboard, output: WriteStream): Promise<void> {
  const { sheet } = loading;
  const order = new Order(sheet);
  let state = initialState(sheet.settings);
  let open = true;
  let grown = false;
  let frame: { readonly timer: NodeJS.Timeout; readonly delay: number } | undefined;

  return new Promise((resolve, reject) => {
    const scene = (): Scene => ({ sheet, order, size: terminal.display.size });

    function close(): void {
      open = false;
      clearTimeout(frame?.timer);
      terminal.close();
    }

    function quit(): void {
      close();
      resolve();
    }

    function fail(error: unknown): void {
      close();
      reject(error);
    }

    function guarded(step: () => void): void {
      try {
        step();
      } catch (error) {
        fail(error);
      }
    }

    function draw(): void {
      frame = undefined;
      guarded(() => terminal.display.show(screenLines(state, scene())));
    }

    /** Whatever else happens within the delay shares the screen. */
    function drawWithin(delay: number): void {
      if (!open || (frame && frame.delay <= delay)) return;
      clearTimeout(frame?.timer);
      frame = { timer: setTimeout(draw, delay), delay };
    }

    function press(key: Key): void {
      state = update(state, key, scene());
      if (state.mode.name === 'closed') quit();
      else drawWithin(0);
    }

    function onGrowth(): void {
      drawWithin(grown ? GROWTH_MS : 0);
      grown = true;
    }

    const terminal = new Terminal(keyboard, output, Boolean(sheet.settings.mouse), {
      onKey: (key) => guarded(() => press(key)),
      onDamage: () => drawWithin(0),
      onEnd: quit,
    });
    draw();
    loading.read(onGrowth).then(() => drawWithin(0), fail);
  });
}
