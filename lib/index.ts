export { LimitError, type Limits } from './tokenizer/limits.js';
export { tokenize } from './tokenizer/tokenize.js';
export { tokenNames } from './tokenizer/token-names.js';
export { decode, type DecodeOptions, type Decoded } from './tokenizer/decode.js';
