import MarkdownIt from 'markdown-it';
import { parse } from '../../src/index.js';
import { resource } from './models.js';

export const TAGS = { docTags: true };
export const starred = (...lines) => ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
export const unstarred = (...lines) => ['/**', ...lines.map((line) => line && `    ${line}`), '*/'];

/** The method `go`, which has this comment, a parameter `q` and a response. */
export const call = (...comment) =>
  resource(
    ...comment,
    'method GET go',
    '\trequest',
    '\t\tparam q type int',
    '\tresponse this',
  ).replace(/^\t+$/gm, '');

export const methodOf = (source) => parse(source, TAGS).resourceAPIs[0].resources[0].methods[0];

const markdownIt = new MarkdownIt();

/** Each list item, cell, heading and block of code, as markdown-it finds them. `textOf` maps their text. */
export function blocksOf(markdown = '', textOf = (text) => text) {
  return markdownIt.parse(markdown, {}).flatMap(({ type, level, content }, index, tokens) => {
    if (/^(fence|code_block)$/.test(type)) return `code ${textOf(content.trimEnd())}`;
    if (/^(heading|td|th)_open$/.test(type)) return `${type} ${textOf(tokens[index + 1].content)}`;
    return type === 'list_item_open' ? `item at level ${level}` : [];
  });
}
