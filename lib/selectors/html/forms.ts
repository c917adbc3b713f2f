// What a form's markup says of its controls. https://html.spec.whatwg.org/#pseudo-classes
import { DISABLEABLE_ELEMENTS, INPUT_TYPES } from '../../../data/html.js';
import { inherited, type Tree, type TreeNode } from '../tree.js';

/** The type of an `input`, and `''` for any other element. */
export function inputType(tree: Tree, element: TreeNode): string {
  if (tree.htmlName(element) !== 'input') return '';
  const type = tree.keyword(element, 'type') ?? '';
  return Object.hasOwn(INPUT_TYPES, type) ? type : 'text';
}

export function appliesToInput(tree: Tree, element: TreeNode, attribute: string): boolean {
  const type = inputType(tree, element);
  return type !== '' && INPUT_TYPES[type].includes(attribute);
}

export function canBeDisabled(tree: Tree, element: TreeNode): boolean {
  return DISABLEABLE_ELEMENTS.includes(tree.htmlName(element));
}

const firstLegend = (tree: Tree, fieldset: TreeNode): TreeNode | undefined =>
  tree.children(fieldset).find((child) => tree.htmlName(child) === 'legend');

function isChildOfDisabledFieldset(tree: Tree, element: TreeNode): true | undefined {
  const parent = tree.parent(element);
  if (tree.htmlName(parent) !== 'fieldset' || !tree.has(parent!, 'disabled')) return undefined;
  return tree.once(firstLegend, parent!) !== element || undefined;
}

const ifSelect = (tree: Tree, element: TreeNode): TreeNode | undefined =>
  tree.htmlName(element) === 'select' ? element : undefined;

export const selectAround = (tree: Tree, element: TreeNode): TreeNode | null =>
  inherited<TreeNode | null>(tree, element, ifSelect, null);

/** Disabled by itself or its group, whatever the state of its `select`. */
export function isDisabledOption(tree: Tree, option: TreeNode): boolean {
  const parent = tree.parent(option);
  return tree.has(option, 'disabled') || (tree.htmlName(parent) === 'optgroup' && tree.has(parent!, 'disabled'));
}

export function isDisabled(tree: Tree, element: TreeNode): boolean {
  if (!canBeDisabled(tree, element)) return false;
  const name = tree.htmlName(element);
  if (name !== 'option' && name !== 'optgroup') {
    return tree.has(element, 'disabled') || inherited<boolean>(tree, element, isChildOfDisabledFieldset, false);
  }
  const select = selectAround(tree, element);
  return isDisabledOption(tree, element) || (select !== null && isDisabled(tree, select));
}

export function isRequired(tree: Tree, element: TreeNode): boolean {
  const name = tree.htmlName(element);
  const applies = name === 'select' || name === 'textarea' || appliesToInput(tree, element, 'required');
  return applies && tree.has(element, 'required');
}

export function isOptional(tree: Tree, element: TreeNode): boolean {
  return ['input', 'select', 'textarea', 'button'].includes(tree.htmlName(element)) && !isRequired(tree, element);
}

function ownEditability(tree: Tree, element: TreeNode): boolean | undefined {
  const value = tree.keyword(element, 'contenteditable');
  if (value === 'false') return false;
  return value === '' || value === 'true' || value === 'plaintext-only' || undefined;
}

export function isWritable(tree: Tree, element: TreeNode): boolean {
  const name = tree.htmlName(element);
  if (name !== 'input' && name !== 'textarea') return name !== '' && inherited(tree, element, ownEditability, false);
  const takesText = name === 'textarea' || appliesToInput(tree, element, 'readonly');
  return takesText && !tree.has(element, 'readonly') && !isDisabled(tree, element);
}

export function isBlank(tree: Tree, element: TreeNode): boolean {
  if (tree.htmlName(element) === 'textarea') return tree.ownText(element) === '';
  return appliesToInput(tree, element, 'readonly') && !tree.attribute(element, 'value');
}

export function hasPlaceholder(tree: Tree, element: TreeNode): boolean {
  const applies = tree.htmlName(element) === 'textarea' || appliesToInput(tree, element, 'placeholder');
  return applies && tree.has(element, 'placeholder');
}
