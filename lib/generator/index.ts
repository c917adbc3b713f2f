export type { GeneratedWithMap, GenerateFunction, GenerateOptions } from './create-generate.js';
export type { GenerateHandlers } from './decorate.js';
export { generate, generate as default } from './generate.js';
export type { SourceMap, SourceMapJson } from './source-map.js';
