// Seeded models for the benchmark, with varied names and documentation.
const WORDS =
  `account address amount archive balance batch branch carrier channel charge claim contact
  contract coupon credit customer delivery device discount entry event grant invoice item journal
  ledger licence limit market member notice offer order parcel partner payment period permit plan
  policy price quota receipt refund region report route schedule session signal stock ticket`.split(
    /\s+/,
  );
const PRIMITIVES = ['string', 'string', 'int', 'long', 'boolean', 'decimal', 'dateTime'];

const REFERENCES = ['reference', 'reference to', 'as reference to'];
const PATHS = ['/v1/', '/', '', '/api/v2.1/', '/my-shop/', '/shops/{shop}/'];

function createRandom() {
  let state = 1;
  const below = (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  const pick = (list) => list[below(list.length)];
  const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const sentence = () => `The ${times(4 + below(9), () => pick(WORDS)).join(' ')}.`;
  const doc = (indent) => {
    const text = times(1 + below(2), sentence).join(pick([' ', `\n${indent}`, `\n\n${indent}`]));
    return `${indent}/** ${text} */`;
  };
  return { below, pick, times, doc };
}

const typeName = (index) => `${WORDS[index % WORDS.length].toUpperCase()}${index}`;

function dataModel({ below, pick, times, doc }, count) {
  const property = (index) => {
    const type = below(5)
      ? pick(['', '', '', '', 'readOnly ']) + pick(PRIMITIVES)
      : `${pick(REFERENCES)} ${typeName(below(count))}`;
    const lines = [
      doc('\t\t\t'),
      `\t\t\t${pick(WORDS)}${index} : ${type}${pick(['', '', '', '!', '!', '*', '+', '?', '[1..5]'])}`,
    ];
    return type === 'string' && !below(4)
      ? [
          ...lines,
          `\t\t\t\t${pick(['length up to', 'length', 'of length from 0 to'])} ${1 + below(200)}`,
        ]
      : lines;
  };
  const structure = (index) => [
    doc('\t\t'),
    `\t\tstructure ${typeName(index)}`,
    '\t\t\tid : key string!',
    times(3 + below(10), property),
  ];
  return ['\tdataModel Data', times(count, structure)];
}

function resourceAPI({ below, pick, times, doc }, count) {
  const method = (verb, index) => [
    doc('\t\t\t'),
    `\t\t\tmethod ${verb} ${verb.toLowerCase()}${typeName(index)}`,
    `\t\t\t\trequest${verb === 'PUT' ? ' with this' : ''}`,
    times(below(3), (at) => [
      doc('\t\t\t\t\t'),
      `\t\t\t\t\t${pick(['', 'required '])}param ${pick(WORDS)}${at} type string in ${pick(['query', 'header'])}`,
    ]),
    doc('\t\t\t\t'),
    `\t\t\t\tresponse ${pick(['with this', 'this', `type ${typeName(index)}`])} statusCode 200`,
    `\t\t\t\tresponse statusCode ${pick([400, 404, 409])}`,
  ];
  const resource = (index) => [
    doc('\t\t'),
    `\t\tobjectResource ${typeName(index)}Object type ${typeName(index)}`,
    `\t\t\tURI ${pick(PATHS)}${pick(WORDS)}/${pick(WORDS)}${index}/{id}`,
    '\t\t\t\trequired templateParam id property id',
    '\t\t\tmediaTypes\n\t\t\t\tapplication/json',
    ['GET', 'PUT', 'DELETE'].map((verb) => method(verb, index)),
  ];
  return ['\tresourceAPI API baseURI "https://api.example"', times(count, resource)];
}

const modelOf = (...parts) => `${['rapidModel Bench', ...parts].flat(Infinity).join('\n')}\n`;

/** `count` structures, each with a Javadoc comment: paragraphs, inline tags, lists, code and block tags. */
export function javadocModel(count = 800) {
  const { below, pick, times } = createRandom();
  const words = (least) => times(least + below(8), () => pick(WORDS)).join(' ');
  const inline = () =>
    pick(['', '', ` {@code ${pick(WORDS)}}`, ` {@link ${typeName(0)}}`, ` \`${pick(WORDS)}\``]);
  const paragraph = () => times(1 + below(3), () => `The ${words(5)}${inline()}.`);
  const blocks = [
    paragraph,
    paragraph,
    () => ['<p>', ...paragraph()],
    () => times(2 + below(3), () => `- ${words(2)}`),
    () => ['```json', '{', `  "${pick(WORDS)}": 1`, '}', '```'],
  ];
  const tag = () =>
    pick([`@since 1.${below(9)}`, `@see ${typeName(0)}`, `@deprecated Use ${words(1)}.`]);
  const structure = (index) => {
    const lines = [paragraph(), times(below(3), () => ['', pick(blocks)()]), times(below(4), tag)];
    const comment = ['/**', ...lines.flat(Infinity).map((line) => ` * ${line}`.trimEnd()), ' */'];
    return [...comment, `structure ${typeName(index)}`, '\tid : int'].map((line) => `\t\t${line}`);
  };
  return modelOf('\tdataModel Data', times(count, structure));
}

export function generatedInputs() {
  const random = createRandom();
  return {
    'data-heavy': modelOf(dataModel(random, 280)),
    'API-heavy': modelOf(resourceAPI(random, 120), dataModel(random, 120)),
    Javadoc: javadocModel(),
  };
}

/** A model without errors, in which each of `count` structures inherits, links and has a resource. */
export function linkedModel(count) {
  const numbers = Array.from({ length: count }, (_, index) => index);
  const resources = numbers.map(
    (n) => `
		objectResource Thing${n}Object type Thing${n}
			URI /things${n}/{id}
				templateParam id property id
			method GET get${n}
			method PUT put${n}`,
  );
  const structures = numbers.map(
    (n) => `
		/** Thing number ${n}. */
		structure Thing${n} extends Base
			name : string!
			next : reference Thing${(n + 1) % count}`,
  );
  return `rapidModel Linked
	resourceAPI API${resources.join('')}
	dataModel Data
		structure Base
			id : readOnly key long!${structures.join('')}
`;
}

/** The bits of a number choose which of 16 line breaks also end a paragraph. */
function patternedComment(number) {
  const breaks = Array.from({ length: 16 }, (_, bit) => ((number >> bit) & 1 ? '\n\n' : '\n'));
  return `/** a${breaks.join('\t\t\ta')}\t\t\ta */`;
}

/** Models whose comments would be too much for Ohm to match whole. */
export const hugeComments = {
  '500,000 lines in a comment': () => `/** ${'A line.\n'.repeat(500_000)}*/\nrapidModel M\n`,
  'a million blank lines in a comment': () => `/** a${'\n'.repeat(1e6)}b */\nrapidModel M\n`,
  '50,000 comments of different shapes': () =>
    modelOf(
      '\tdataModel D\n\t\tstructure S',
      Array.from({ length: 50_000 }, (_, n) => `\t\t\t${patternedComment(n)}\n\t\t\tp${n} : int`),
    ),
};
