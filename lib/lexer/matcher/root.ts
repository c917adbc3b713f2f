import { Reference } from './reference.js';
import { Shape } from './shape.js';

/** The grammar of a whole value. */
export class Root extends Reference {
  /** The shapes of the values that it has matched. */
  readonly shapes = new Shape();
}
