// A different word goes into the comment and into each tag of every element. None may be lost.
import { parse as parseHTML } from 'node-html-parser';
import { expect, test } from 'vitest';
import { stringify } from '../../src/format.js';
import { toHTML } from '../../src/html.js';
import { parse, takesDocumentation, walk } from '../../src/index.js';
import { toOpenAPI } from '../../src/openapi.js';
import { toTypeScript } from '../../src/typescript.js';
import { heir } from '../support/lint-cases.js';
import { resource } from '../support/models.js';
import { projectOf, soundProjectOf } from '../support/projects.js';
import { resolvedOf } from '../support/resolved.js';

const TAGS = { docTags: true };
const MODEL = `rapidModel Zoo
	resourceAPI Gate
		secured by
			Login
		collectionResource All type Pen
			URI /pens/{no}
				templateParam no property no
				matrixParam side type string
			collectionParam size type int
			method GET
				request
				response this statusCode 200
					param ETag type string
				response statusCode 404
			method POST
				request type Yard
					param dry type boolean in query
				response statusCode 303
			method DELETE
		objectResource One type Pen
		mediaType application/vnd.zoo+json
		linkRelation keeper
	dataModel Animals
		structure Pen
			no : int
			next : reference Pen
			operation clean
		structure Yard extends Pen
			restrict no : int!
		simpleType Size as int
		enum string Diet
			HAY
	securitySchemesLibrary Access
		securityScheme Login
			type oauth2
			methodInvocation
				requires authorization
					param token type string
				errorResponse statusCode 401
			defines scopes
				read
			settings
				realm : "zoo"
`;

/** The model with one comment on every element, and its words. Each WORD becomes a new one. */
function commented(comment) {
  const words = [];
  const newWord = () => words[words.push(`word${words.length}x`) - 1];
  const model = parse(MODEL);
  walk(model, (node) => {
    if (takesDocumentation(node)) node.documentation = 'HERE';
  });
  const source = stringify(model).replaceAll('HERE', () => comment.replaceAll('WORD', newWord));
  return { source, words };
}

test('the model has every kind of element that takes documentation', () => {
  const kinds = new Set();
  walk(parse(MODEL), (node) => takesDocumentation(node) && kinds.add(node.kind));
  expect(kinds.size).toBe(26);
});

test.each([
  'WORD\n\nWORD',
  '@deprecated WORD',
  'WORD\n@deprecated WORD\n\nWORD\n@since WORD\n@see WORD\n@see WORD',
  '- WORD\n- WORD\n@example\n```\nWORD\n```',
  '@return WORD',
  '@error 404 WORD',
  '@param no WORD',
  '@param dry WORD',
  'WORD\n@return WORD\n@error 404 WORD\n@param no WORD\n@param ETag WORD\n@param token WORD',
])('each word of %j is on the page, or its line has a warning', async (comment) => {
  const { source, words } = commented(comment);
  const project = await projectOf(source, { ...TAGS, lint: true });
  const lines = source.split('\n');
  const warned = project.diagnostics
    .filter(({ code }) => code.includes('-doc-'))
    .map(({ range }) => lines[range.start.line - 1]);
  const page = parseHTML(toHTML(project)).text;
  const isLost = (word) => page.includes(word) === warned.some((line) => line.includes(word));
  expect(
    words.filter(isLost).map((word) =>
      lines
        .slice(lines.findIndex((line) => line.includes(word)))
        .slice(0, 8)
        .join('⏎'),
    ),
  ).toEqual([]);
});

test("a tag's paragraphs stay apart", async () => {
  const source = '/** @deprecated One.\n\nTwo. */ rapidModel Zoo';
  const paragraphs = parseHTML(toHTML(await soundProjectOf(source, TAGS))).querySelectorAll(
    'header p',
  );
  expect(paragraphs.map(({ text }) => text)).toEqual(['Deprecated One.', 'Two.']);
});

test.each([
  [[], ['deprecated', 'since']],
  [['/** @since 3 */'], ['since', 'deprecated']],
  [['/** Its own. */'], ['deprecated']],
])('a restrict with the comment %j has the tags %j in every export', async (comment, tags) => {
  const source = heir(
    ['/** Old.', '@deprecated Use b.', '@since 2 */', 'a : int'],
    [...comment, 'restrict a : int!'],
  );
  const project = await soundProjectOf(source, TAGS);
  const { a } = toOpenAPI(project).document.components.schemas.B.properties;
  expect([a.deprecated, a['x-rapid-doc-tags'].map(({ tag }) => tag)]).toEqual([true, tags]);
  expect(parseHTML(toHTML(project)).getElementById('property-Animals.B.a').text).toContain(
    'Use b.',
  );
  expect(toTypeScript(project)[0].content.split('interface B ')[1]).toContain('@deprecated Use b.');
  const [field] = resolvedOf(project).types.find(({ name }) => name === 'B').properties;
  expect(field.docTags.map(({ tag }) => tag)).toEqual(tags);
});

test("a bare request's tags are kept, and are not taken for its method's", async () => {
  const source = resource(
    'URI /a',
    '/** @since 2 */',
    'method POST',
    '\t/** @deprecated Send it. */',
    '\trequest',
  );
  const project = await soundProjectOf(source, TAGS);
  expect(toOpenAPI(project).document.paths['/a'].post).toMatchObject({
    'x-rapid-doc-tags': [{ tag: 'since' }],
    'x-rapid-request-doc-tags': [{ tag: 'deprecated', text: 'Send it.' }],
  });
  const { content } = toTypeScript(project).find(({ path }) => path === 'client.ts');
  expect(content).toContain('Deprecated (request): Send it.');
  expect(content).not.toContain('@deprecated');
});
