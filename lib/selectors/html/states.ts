import type { Tree, TreeNode } from '../tree.js';
import { isCheckable, isChecked, isDefault, isIndeterminate } from './choices.js';
import { canBeDisabled, hasPlaceholder, isBlank, isDisabled, isOptional, isRequired, isWritable } from './forms.js';

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

function isLink(tree: Tree, element: TreeNode): boolean {
  const name = tree.htmlName(element);
  if (name === 'a' || name === 'area') return tree.has(element, 'href');
  if (tree.name(element) !== 'a' || tree.namespace(element) !== SVG_NAMESPACE) return false;
  const attributes = [...(tree.adapter.attributes?.(element) ?? [])];
  return tree.has(element, 'href') || attributes.some(({ localName }) => localName === 'href');
}

/** From 1 to 6, or 0 if the element is no heading. */
export function headingLevel(tree: Tree, element: TreeNode): number {
  return ['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].indexOf(tree.htmlName(element)) + 1;
}

/** The pseudo-classes that markup can answer. https://html.spec.whatwg.org/#pseudo-classes */
const markupStates = /* @__PURE__ */ new Map<string, (tree: Tree, element: TreeNode) => boolean>([
  ['root', (tree, element) => tree.parent(element) === null],
  ['any-link', isLink],
  ['-webkit-any-link', isLink],
  ['-moz-any-link', isLink],
  ['link', (tree, element) => isLink(tree, element) && !hasState(tree, element, 'visited')],
  ['defined', (tree, element) => !tree.htmlName(element).includes('-')],
  ['heading', (tree, element) => headingLevel(tree, element) > 0],
  ['open', (tree, element) => ['details', 'dialog'].includes(tree.htmlName(element)) && tree.has(element, 'open')],
  ['disabled', isDisabled],
  ['enabled', (tree, element) => canBeDisabled(tree, element) && !hasState(tree, element, 'disabled')],
  ['required', isRequired],
  ['optional', isOptional],
  ['read-write', isWritable],
  ['read-only', (tree, element) => tree.htmlName(element) !== '' && !hasState(tree, element, 'read-write')],
  ['blank', isBlank],
  ['placeholder-shown', (tree, element) => hasPlaceholder(tree, element) && hasState(tree, element, 'blank')],
  ['checked', isChecked],
  [
    'unchecked',
    (tree, element) =>
      isCheckable(tree, element) && !hasState(tree, element, 'checked') && !hasState(tree, element, 'indeterminate'),
  ],
  ['indeterminate', isIndeterminate],
  ['default', isDefault],
]);

export function isMarkupState(pseudoClass: string): boolean {
  return markupStates.has(pseudoClass);
}

/** The adapter's answer, or else the markup's. */
export function hasState(tree: Tree, element: TreeNode, pseudoClass: string): boolean {
  return tree.adapter.state?.(element, pseudoClass) ?? markupStates.get(pseudoClass)?.(tree, element) ?? false;
}
