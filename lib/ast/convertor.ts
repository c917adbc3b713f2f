import { fromPlainObject, toPlainObject } from './plain-objects.js';

export { fromPlainObject, toPlainObject };
export default { fromPlainObject, toPlainObject };
