export { type HTMLOptions, toHTML } from './emit/html/page.js';
