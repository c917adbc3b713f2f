export { parseDocument, type CssDocument } from './parse-document.js';
