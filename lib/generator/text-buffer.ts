const JOIN_LENGTH = 8192;

/**
 * Builds a long text from short pieces. V8 keeps a concatenation as a tree until a character is read, and joining
 * each part while it is young and in the cache is far cheaper than joining the whole.
 */
export class TextBuffer {
  /** Stored only so that the optimizer does not drop the read. */
  protected joinedAt = 0;
  private done = '';
  private recent = '';

  get css(): string {
    return this.done + this.recent;
  }

  append(text: string): void {
    this.recent += text;
    if (this.recent.length < JOIN_LENGTH) return;
    this.joinedAt = this.recent.charCodeAt(0);
    this.done += this.recent;
    this.recent = '';
  }
}
