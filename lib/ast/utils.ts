export { clone } from './clone.js';
export { ident, string, url } from './escapes.js';
export { List, type FilterFn, type IteratorFn, type ListItem, type ReduceFn } from './list.js';
export { isCustomProperty, keyword, property, vendorPrefix, type Keyword, type Property } from './names.js';
