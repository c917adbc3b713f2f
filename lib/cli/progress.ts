import { isTerminal, safeText } from './terminal.js';

const FIRST_DRAW_MS = 500;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** One line on standard error that follows a long run. It shows only on a terminal. */
export class Progress {
  private readonly total: number;
  private readonly enabled = isTerminal(process.stderr) && process.env.TERM !== 'dumb';
  private nextDraw = performance.now() + FIRST_DRAW_MS;
  private isShown = false;

  constructor(total: number) {
    this.total = total;
  }

  update(done: number, name: string): void {
    if (!this.enabled || performance.now() < this.nextDraw) return;
    const line = `Checking ${done + 1}/${this.total} ${safeText(name)}`;
    process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    this.nextDraw = performance.now() + REDRAW_MS;
    this.isShown = true;
  }

  /** Call this before printing anything else. */
  clear(): void {
    if (this.isShown) process.stderr.write(CLEAR_LINE);
    this.isShown = false;
  }
}
