import { decodeIdent, decodeString } from '../../ast/escapes.js';
import type { List } from '../../ast/list.js';
import type { CssNode, Declaration, Rule } from '../../ast/nodes.generated.js';
import { generate } from '../../generator/index.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { Token } from '../../tokenizer/token-type.js';
import { find } from '../../walker/index.js';
import { atruleName } from '../sheet-head.js';
import { joinTokens, significant, splitTokens } from '../text-tokens.js';
import { onlyChild, readComposes } from './composes.js';
import type { CssModule } from './css-module.js';
import { rewriteValue } from './rewrite.js';
import { readValueRule } from './value-rule.js';

function isExportRule({ prelude }: Rule): boolean {
  const simple = onlyChild(onlyChild(prelude));
  return simple?.type === 'PseudoClassSelector' && canonicalName(simple.name) === 'export';
}

/** An entry is text for a script, so it is taken as written wherever the source is at hand. */
function readExports({ block }: Rule, module: CssModule): void {
  const { context } = module.set;
  for (const node of block.children) {
    if (node.type !== 'Declaration') {
      context.report('InvalidExport', ':export holds only declarations', node);
      continue;
    }
    const { loc } = node.value;
    const written = loc && context.files.get(loc.source)?.css.slice(loc.start.offset, loc.end.offset);
    module.exported.set(decodeIdent(node.property), (written ?? generate(node.value)).trim());
  }
}

/** Turns `var(--a from "b.css")` and `var(--a from global)` into a plain `var()` of a placeholder. */
function replaceForeignVariables(text: string, node: Declaration, module: CssModule): string {
  const tokens = splitTokens(text);
  const words = significant(tokens);
  for (let index = 0; index + 3 < words.length; index++) {
    if (canonicalName(words[index].text) !== 'var(') continue;
    const [name, keyword, source] = words.slice(index + 1, index + 4);
    const isGlobal = canonicalName(source.text) === 'global';
    if (canonicalName(keyword.text) !== 'from' || !(isGlobal || source.type === Token.String)) continue;
    if (!module.set.config.dashedIdents) {
      module.set.context.report('InvalidSyntax', '`from` in var() needs the dashedIdents option', node);
      return text;
    }
    const from = isGlobal ? null : decodeString(source.text);
    const reference = module.request({ name: decodeIdent(name.text), from, node });
    name.text = module.placeholderFor(reference);
    keyword.text = source.text = '';
    module.variables.set(name.text, reference);
  }
  return joinTokens(tokens);
}

/** The parser leaves such a `var()` raw. */
const mayHoldFrom = (node: CssNode): boolean => node.type === 'Raw' && /from/i.test(node.value);

/** `rule` is the style rule that holds `children`, if a class in it applies with no condition. */
function readBlock(children: List<CssNode>, rule: Rule | null, isTop: boolean, module: CssModule): void {
  const { config, context } = module.set;
  children.forEach((node, item) => {
    if (node.type === 'Declaration') {
      if (canonicalName(node.property) === 'composes') {
        readComposes(node, rule, module);
        children.remove(item);
      } else if (config.dashedIdents ? find(node.value, mayHoldFrom) : mayHoldFrom(node.value)) {
        rewriteValue(node, (text) => replaceForeignVariables(text, node, module), context);
      }
    } else if (node.type === 'Rule' && isTop && isExportRule(node)) {
      readExports(node, module);
      children.remove(item);
    } else if (node.type === 'Rule') {
      readBlock(node.block.children, isTop ? node : null, false, module);
    } else if (node.type === 'Atrule' && atruleName(node) === 'value') {
      readValueRule(node, module);
      children.remove(item);
    } else if (node.type === 'Atrule' && node.block) {
      readBlock(node.block.children, null, isTop && atruleName(node) === 'layer', module);
    }
  });
}

/** Takes `composes`, `@value`, `:export` and `from` out of a file's tree and notes them, leaving ordinary CSS. */
export function readDirectives(module: CssModule): void {
  readBlock(module.file.ast.children, null, true, module);
}
