import { functionNameOf, isOperator, keywordOf } from '../../ast/node-kinds.js';
import { splitAtCommas } from '../../ast/node-lists.js';
import type { CssNode, FunctionNode } from '../../ast/nodes.generated.js';
import type { FeatureVisitor } from './feature-visitor.js';
import { isKnown } from './table.js';

type Notation = (node: FunctionNode, name: string, visit: FeatureVisitor) => void;

const isNumeric = (node: CssNode): boolean =>
  node.type === 'Dimension' || node.type === 'Percentage' || node.type === 'Number';

/** Whether a colour function has the form `name(from …)`. */
export const isRelativeColor = (node: FunctionNode): boolean => keywordOf(node.children.first) === 'from';

function visitRelative(node: FunctionNode, name: string, visit: FeatureVisitor): boolean {
  if (!isRelativeColor(node)) return false;
  visit(`function.${name}.relative_syntax`, node);
  if (keywordOf(node.children.head?.next?.data) === 'currentcolor') visit('type.color.from_currentcolor', node);
  return true;
}

/** https://drafts.csswg.org/css-color-4/#color-syntax-legacy */
const legacyColor: Notation = (node, name, visit) => {
  const base = name.slice(0, 3);
  if (visitRelative(node, base, visit)) return;
  const parts = node.children.toArray();
  const channels = parts.filter((part) => part.type !== 'Operator');
  if (parts.some((part) => isOperator(part, ','))) {
    const [hasAlpha, namesAlpha] = [channels.length === 4, name !== base];
    const isExact = !channels.some((channel) => functionNameOf(channel) === 'var');
    const isNew = (isExact && hasAlpha !== namesAlpha) || channels[3]?.type === 'Percentage';
    if (isNew) visit(`function.${base}.alpha_parameter`, node);
  } else if (parts.length > 1) {
    visit(`function.${base}.space_separated_parameters`, node);
  }
  const three = channels.slice(0, 3);
  const hasNumber = three.slice(base === 'rgb' ? 0 : 1).some((channel) => channel.type === 'Number');
  const isMixed = hasNumber && (base === 'hsl' || three.some((channel) => channel.type === 'Percentage'));
  if (isMixed || channels.some((channel) => keywordOf(channel) === 'none')) {
    visit(`function.${base}.mixed_type_parameters`, node);
  }
  if (base === 'rgb' && three.some((channel) => channel.type === 'Number' && !Number.isInteger(+channel.value))) {
    visit('function.rgb.float_values', node);
  }
};

/** At first each channel took either a number or a percentage. `later` has the types that came after. */
function modernColor(...later: string[]): Notation {
  return (node, name, visit) => {
    if (visitRelative(node, name, visit)) return;
    const channels = node.children.toArray();
    if (later.some((type, index) => channels[index]?.type === type)) {
      visit(`function.${name}.mixed_type_parameters`, node);
    }
  };
}

const colorFunction: Notation = (node, name, visit) => void visitRelative(node, name, visit);

const colorMix: Notation = (node, _name, visit) => {
  const isPair = splitAtCommas(node.children).length === 3 && keywordOf(node.children.first) === 'in';
  if (!isPair) visit('function.color-mix.variadic_color_arguments', node);
};

const lightDark: Notation = (node, _name, visit) => {
  const isImage = (child: CssNode): boolean =>
    child.type === 'Url' || keywordOf(child) === 'none' || /gradient$|image/.test(functionNameOf(child));
  if (node.children.some(isImage)) visit('function.light-dark.image_value', node);
};

const gradientKeywords = ['at', 'from', 'in', 'to', 'circle', 'ellipse'];

/** Whether an argument of a gradient is a colour with two positions. */
export function hasTwoPositions(stop: readonly CssNode[]): boolean {
  if (stop.length !== 3 || isNumeric(stop[0]) || gradientKeywords.includes(keywordOf(stop[0]))) return false;
  return stop.slice(1).every((position) => isNumeric(position) || position.type === 'Function');
}

const gradient: Notation = (node, name, visit) => {
  const groups = splitAtCommas(node.children);
  const keywords = groups[0].map(keywordOf);
  const use = (part: string): void => visit(`function.${name}.${part}`, node);
  if (keywords.includes('in')) use('interpolation_color_space');
  if (keywords.includes('hue')) use('hue_interpolation_method');
  if (groups.some(hasTwoPositions)) use('doubleposition');
  if (!name.includes('conic') && groups.slice(1).some((group) => group.length === 1 && isNumeric(group[0]))) {
    use('interpolation_hints');
  }
  const hasSetup = groups[0].length > 0 && (isNumeric(groups[0][0]) || gradientKeywords.includes(keywords[0]));
  const isOpen = node.children.some((child) => functionNameOf(child) === 'var');
  if (!isOpen && groups.length - Number(hasSetup) === 1) use('single_color_stop');
};

const attr: Notation = (node, _name, visit) => {
  const [first, fallback] = splitAtCommas(node.children);
  if (first.length > 1) visit('function.attr.type_function', node);
  if (fallback !== undefined) visit('function.attr.fallback', node);
};

let notations: Map<string, Notation> | undefined;

const listNotations = (): Map<string, Notation> =>
  new Map([
    ['rgb', legacyColor],
    ['rgba', legacyColor],
    ['hsl', legacyColor],
    ['hsla', legacyColor],
    ['hwb', modernColor('', 'Number', 'Number')],
    ['lab', modernColor('Number', 'Percentage', 'Percentage')],
    ['oklab', modernColor('Number', 'Percentage', 'Percentage')],
    ['lch', modernColor('Number', 'Percentage')],
    ['oklch', modernColor('Number', 'Percentage')],
    ['color', colorFunction],
    ['color-mix', colorMix],
    ['light-dark', lightDark],
    ['attr', attr],
  ]);

/** Visits the features of a function itself: its name, its keywords and the form of its arguments. */
export function featuresOfFunction(node: FunctionNode, visit: FeatureVisitor): void {
  const name = functionNameOf(node);
  const isP3 = name === 'color' && keywordOf(node.children.first) === 'display-p3';
  visit(isP3 ? 'type.display-p3' : `function.${name}`, node);
  const notation = (notations ??= listNotations()).get(name) ?? (name.endsWith('-gradient') ? gradient : undefined);
  notation?.(node, name, visit);
  for (let item = node.children.head; item !== null; item = item.next) {
    if (item.data.type !== 'Identifier') continue;
    const feature = `function.${name}.${keywordOf(item.data)}`;
    if (isKnown(feature)) visit(feature, item.data);
  }
}
