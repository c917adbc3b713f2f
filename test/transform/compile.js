import { generate, parse } from '../../lib/index.js';
import { transform } from '../../lib/transform/index.js';

/** Transforms without minifying, and gives the result on one line. */
export const compile = (code, options) => generate(parse(transform({ filename: 'in.css', code, ...options }).code));
