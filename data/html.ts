// What selector matching needs to know about HTML.

/** Attributes whose values match in any case. https://html.spec.whatwg.org/#case-sensitivity-of-selectors */
export const CASELESS_ATTRIBUTES: readonly string[] = /* @__PURE__ */ words(
  'accept accept-charset align alink axis bgcolor charset checked clear codetype color compact declare defer dir ' +
    'direction disabled enctype face frame hreflang http-equiv lang language link media method multiple nohref ' +
    'noresize noshade nowrap readonly rel rev rules scope scrolling selected shape target text type valign ' +
    'valuetype vlink',
);

/** https://html.spec.whatwg.org/#concept-element-disabled */
export const DISABLEABLE_ELEMENTS = ['button', 'input', 'select', 'textarea', 'fieldset', 'optgroup', 'option'];

/** Elements whose text says nothing of their parent's direction. https://html.spec.whatwg.org/#contained-text-auto-directionality */
export const DIRECTIONLESS_ELEMENTS = ['bdi', 'script', 'style', 'textarea'];

const TEXT = ['placeholder', 'readonly', 'required'];
const DATE = ['readonly', 'required'];

/** Each type of `input`, and which of the attributes that selectors reflect apply to it. https://html.spec.whatwg.org/#input-type-attr-summary */
export const INPUT_TYPES: Readonly<Record<string, readonly string[]>> = {
  text: TEXT,
  search: TEXT,
  url: TEXT,
  tel: TEXT,
  email: TEXT,
  password: TEXT,
  number: TEXT,
  date: DATE,
  month: DATE,
  week: DATE,
  time: DATE,
  'datetime-local': DATE,
  checkbox: ['checked', 'required'],
  radio: ['checked', 'required'],
  file: ['required'],
  hidden: [],
  range: [],
  color: [],
  submit: [],
  image: [],
  reset: [],
  button: [],
};

function words(text: string): string[] {
  return text.split(' ');
}
