import type { CssNode, DeclarationList, StyleSheet } from '../../ast/nodes.generated.js';
import type { ParseOptions } from '../../parser/options.js';
import type { SyntaxParseError } from '../../parser/syntax-error.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { decode, findEncodingProblem, sniffBom } from '../../tokenizer/decode.js';
import { LimitError } from '../../tokenizer/limits.js';
import { OffsetToLocation } from '../../tokenizer/offset-to-location.js';
import type { PassContext, Positions, Root, SourceFile } from '../context.js';
import { inlineMapOf } from '../print/input-map.js';
import { Comments } from './comments.js';
import { checkCustomAtRules } from './custom-at-rules.js';
import { parserFor } from './dialect.js';
import { hookForSoundRules, type HookedOptions, type OnRule } from './rule-hook.js';
import { dropSyntaxErrors } from './syntax-errors.js';

/** How one file is read. */
export interface ReadOptions {
  /** Give the nodes positions. */
  positions?: Positions | undefined;
  /** Given the text, may give a function that takes each top-level rule as soon as it is parsed. */
  ruleTaker?: ((css: string, context: PassContext) => OnRule | undefined) | undefined;
  /** The encoding of the file that imports this one. */
  environmentEncoding?: string | undefined;
}

function decodeInput(code: string | Uint8Array, filename: string, context: PassContext, options: ReadOptions) {
  if (typeof code === 'string') {
    context.declaresEncoding ||= code.startsWith('\ufeff');
    return { css: code, encoding: 'utf-8' };
  }
  if (!ArrayBuffer.isView(code)) throw new TypeError('`code` must be a string or a Uint8Array');
  const decoded = decode(code, { environmentEncoding: options.environmentEncoding });
  const problem = findEncodingProblem(code, decoded);
  if (problem) {
    const { line, column } = new OffsetToLocation(decoded.css).getPosition(problem.offset);
    context.report('InvalidEncoding', problem.message, { filename, line, column });
  }
  context.declaresEncoding ||= Boolean(sniffBom(code));
  return decoded;
}

function parseFile(
  css: string,
  options: Omit<ParseOptions, 'positions'> & ReadOptions & { filename: string },
  context: PassContext,
): Root {
  const { maxDepth, maxLength, customAtRules } = context.options;
  const { filename, positions } = options;
  const errors = new Map<CssNode, SyntaxParseError>();
  let ast: Root;
  try {
    const onParseError = (error: SyntaxParseError, raw: CssNode): void => void errors.set(raw, error);
    const parse = parserFor(context.options, positions === 'rules');
    const onRule = options.ruleTaker?.(css, context);
    const hook = onRule && hookForSoundRules(onRule, errors);
    const all: HookedOptions = { ...options, positions: positions === true, maxDepth, maxLength, onParseError, hook };
    ast = parse(css, all) as Root;
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    throw Object.assign(error, { fileName: filename, loc: { line: error.line ?? 1, column: error.column ?? 1 } });
  }
  if (errors.size > 0) dropSyntaxErrors(ast, errors, filename, context);
  if (customAtRules) checkCustomAtRules(ast, customAtRules, context);
  return ast;
}

/** `<!--`, `-->` and `@charset` are about the text, and have done their work once it is parsed. */
function dropMarkers({ children }: StyleSheet, context: PassContext): void {
  children.forEach((node, item) => {
    const isCharset = node.type === 'Atrule' && canonicalName(node.name) === 'charset';
    context.declaresEncoding ||= isCharset;
    if (isCharset || node.type === 'CDO' || node.type === 'CDC') children.remove(item);
  });
}

/** Decodes and parses a stylesheet, and reports its syntax errors. */
export function parseStyleSheet(
  code: string | Uint8Array,
  filename: string,
  context: PassContext,
  options: ReadOptions,
): SourceFile<StyleSheet> {
  const { css, encoding } = decodeInput(code, filename, context, options);
  const comments = new Comments();
  const onComment = css.includes('/*') ? comments.add.bind(comments) : undefined;
  const ast = parseFile(css, { ...options, filename, onComment }, context) as StyleSheet;
  dropMarkers(ast, context);
  comments.keepLicences(ast);

  const { sourceMapUrl } = comments;
  const { sourceMap, inputSourceMap } = context.options;
  const givenMap = filename === (context.options.filename ?? '') ? inputSourceMap : undefined;
  const inputMap = givenMap ?? (sourceMap ? inlineMapOf(sourceMapUrl) : undefined);
  const file = { filename, css, encoding, ast, inputMap, sourceMapUrl, exports: null, references: null };
  context.files.set(filename, file);
  return file;
}

/** Decodes and parses a `style` attribute, and reports its syntax errors. */
export function parseStyleAttribute(
  code: string | Uint8Array,
  context: PassContext,
  options: ReadOptions,
): SourceFile<DeclarationList> {
  const { filename } = context;
  const { css, encoding } = decodeInput(code, filename, context, options);
  const positions = options.positions || css.includes('{') || css.includes('@');
  const ast = parseFile(css, { context: 'declarationList', filename, positions }, context) as DeclarationList;
  ast.children.forEach((node, item, list) => {
    if (node.type === 'Declaration') return;
    context.report('InvalidSyntax', 'A style attribute holds only declarations', node);
    list.remove(item);
  });
  return {
    filename,
    css,
    encoding,
    ast,
    inputMap: undefined,
    sourceMapUrl: undefined,
    exports: null,
    references: null,
  };
}
