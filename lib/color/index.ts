export type { Color, ColorSpace } from './color.js';
export { convertColor, isInGamut, type ConvertColorOptions } from './convert.js';
export { parseColor, type ParseColorOptions } from './parse.js';
export { serializeColor, type SerializeColorOptions } from './serialize.js';
