/** These run in the page, and tell whether Chromium keeps each `{ name, value }`. A descriptor's name is `atrule/descriptor`. */
export const judges = {
  values: (cases) => cases.map(({ name, value }) => CSS.supports(name, value)),
  descriptors: (cases) =>
    cases.map(({ name, value }) => {
      const [atrule, descriptor] = name.split('/');
      const prelude = ['font-face', 'page', 'view-transition'].includes(atrule) ? '' : '--a';
      const rest = atrule === 'property' ? 'inherits: false' : '';
      const sheet = new CSSStyleSheet();
      const read = (declaration) => {
        sheet.replaceSync(`@${atrule} ${prelude} { ${declaration}; ${rest} }`);
        return sheet.cssRules[0]?.cssText;
      };
      if (atrule !== 'property') return read(`${descriptor}: ${value}`) !== read('');
      return ['', '1px', 'scale(2)'].some((initial) => read(`${descriptor}: ${value}; initial-value: ${initial}`));
    }),
  preludes: (cases) =>
    cases.map(({ name, value }) => {
      const block = name === 'property' ? '{ syntax: "*"; inherits: false }' : '{}';
      const isStatement = name === 'import' || name === 'namespace' || (name === 'layer' && value !== '');
      const style = document.head.appendChild(document.createElement('style'));
      style.textContent = `@${name} ${value}${isStatement ? ';' : block}`;
      const [rule] = style.sheet.cssRules;
      style.remove();
      return rule !== undefined && rule.media?.mediaText !== 'not all';
    }),
};
