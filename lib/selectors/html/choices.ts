// States that depend on other controls: radio groups, the options of a list, and a form's default button.
import { inherited, type Tree, type TreeNode } from '../tree.js';
import { appliesToInput, inputType, isDisabledOption, selectAround } from './forms.js';

const ifForm = (tree: Tree, element: TreeNode): TreeNode | undefined =>
  tree.htmlName(element) === 'form' ? element : undefined;

const ifTop = (tree: Tree, element: TreeNode): TreeNode | undefined =>
  tree.parent(element) === null ? (tree.adapter.parent(element) ?? element) : undefined;

function isSubmitButton(tree: Tree, element: TreeNode): boolean {
  if (tree.htmlName(element) !== 'button') return ['submit', 'image'].includes(inputType(tree, element));
  const type = tree.keyword(element, 'type');
  return type !== 'button' && type !== 'reset';
}

interface Controls {
  defaultButtons: Set<TreeNode>;
  /** The radio buttons of each one's group, in document order. */
  groups: Map<TreeNode, TreeNode[]>;
}

/** https://html.spec.whatwg.org/#reset-the-form-owner and #radio-button-group */
function findControls(tree: Tree, top: TreeNode): Controls {
  const elements = [...(tree.isElement(top) ? [top] : []), ...tree.descendants(top)];
  const byId = new Map(elements.toReversed().map((element) => [tree.attribute(element, 'id'), element]));
  const firstButtons = new Map<TreeNode, TreeNode>();
  const byForm = new Map<TreeNode | null, Map<unknown, TreeNode[]>>();
  const groups: Controls['groups'] = new Map();
  for (const element of elements) {
    const isRadio = inputType(tree, element) === 'radio';
    if (!isRadio && !isSubmitButton(tree, element)) continue;
    const id = tree.attribute(element, 'form');
    const owner = id === null ? inherited<TreeNode | null>(tree, element, ifForm, null) : (byId.get(id) ?? null);
    const form = tree.htmlName(owner) === 'form' ? owner : null;
    if (isRadio) {
      const byName = byForm.get(form) ?? new Map<unknown, TreeNode[]>();
      const name = tree.attribute(element, 'name') || element;
      const group = byName.get(name) ?? [];
      group.push(element);
      byForm.set(form, byName.set(name, group));
      groups.set(element, group);
    } else if (form !== null && !firstButtons.has(form)) {
      firstButtons.set(form, element);
    }
  }
  return { defaultButtons: new Set(firstButtons.values()), groups };
}

const controlsAround = (tree: Tree, element: TreeNode): Controls =>
  tree.once(findControls, inherited(tree, element, ifTop, element));

function findCheckedMember(tree: Tree, members: TreeNode): TreeNode | undefined {
  return (members as TreeNode[]).findLast(
    (radio) => tree.adapter.state?.(radio, 'checked') ?? tree.has(radio, 'checked'),
  );
}

const checkedInGroup = (tree: Tree, radio: TreeNode): TreeNode | undefined =>
  tree.once(findCheckedMember, controlsAround(tree, radio).groups.get(radio) ?? [radio]);

/** https://html.spec.whatwg.org/#selectedness-setting-algorithm */
function findSelectedOption(tree: Tree, select: TreeNode): TreeNode | undefined {
  const options = [...tree.descendants(select)].filter((element) => tree.htmlName(element) === 'option');
  const marked = options.findLast((option) => tree.has(option, 'selected'));
  const isListBox = parseInt(tree.attribute(select, 'size') ?? '', 10) > 1;
  return marked ?? (isListBox ? undefined : options.find((option) => !isDisabledOption(tree, option)));
}

export function isCheckable(tree: Tree, element: TreeNode): boolean {
  return tree.htmlName(element) === 'option' || appliesToInput(tree, element, 'checked');
}

function isMarked(tree: Tree, element: TreeNode): boolean {
  return isCheckable(tree, element) && tree.has(element, tree.htmlName(element) === 'option' ? 'selected' : 'checked');
}

export function isChecked(tree: Tree, element: TreeNode): boolean {
  if (inputType(tree, element) === 'radio') return isMarked(tree, element) && checkedInGroup(tree, element) === element;
  const select = tree.htmlName(element) === 'option' ? selectAround(tree, element) : null;
  if (select === null || tree.has(select, 'multiple')) return isMarked(tree, element);
  return tree.once(findSelectedOption, select) === element;
}

export function isIndeterminate(tree: Tree, element: TreeNode): boolean {
  if (tree.htmlName(element) === 'progress') return !tree.has(element, 'value');
  return inputType(tree, element) === 'radio' && checkedInGroup(tree, element) === undefined;
}

export function isDefault(tree: Tree, element: TreeNode): boolean {
  if (!isSubmitButton(tree, element)) return isMarked(tree, element);
  return controlsAround(tree, element).defaultButtons.has(element);
}
