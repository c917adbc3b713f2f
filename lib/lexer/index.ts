export type { LexerValidationResult } from './broken-references.js';
export type * from './config.js';
export type { AtruleDescriptor, SyntaxDescriptor } from './descriptor.js';
export type { LexerDump } from './dump.js';
export type { SyntaxMatchError, SyntaxReferenceError } from './errors.js';
export type { LexerValueFragment } from './fragments.js';
export { Lexer, type LexerValue } from './lexer.js';
export type { LexerMatchResult, SyntaxMatchNode, TraceEntry } from './match-result.js';
export type { StructureChecker, StructureWarning } from './structure.js';
