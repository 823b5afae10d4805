import examples from 'embedded:examples';
import MarkdownIt from 'markdown-it';
import type { MarkupContent, Position, Range } from 'vscode-languageserver-types';
import { failureOf } from '../../../src/loading/load-project.js';
import { completionsAt } from '../../../src/service/features/completion.js';
import { diagnosticsOf, quickFixesIn } from '../../../src/service/features/diagnostics.js';
import { formattingOf, obstacleToFormatting } from '../../../src/service/features/formatting.js';
import { highlightsOf } from '../../../src/service/features/highlighting.js';
import { hoverAt } from '../../../src/service/features/hover.js';
import { definitionAt, referencesAt } from '../../../src/service/features/navigation.js';
import { type PreviewKind, previewOf } from '../../../src/service/features/preview.js';
import { prepareRename, rename } from '../../../src/service/features/rename.js';
import type { Document } from '../../../src/service/snapshot.js';
import { locateByURI } from '../../../src/service/storage.js';
import { Workspace } from '../../../src/service/workspace.js';
import { stringKindAt } from '../../../src/syntax/scan/strings.js';
import { commentsIn } from '../../../src/syntax/tree/comments.js';
import type { Model } from './model-json.js';
import type { Colour, LineRange, Questions, Reply, Request } from './protocol.js';

const FOLDER = 'file:///';
const URI = `${FOLDER}model.rapid`;

const markdown = new MarkdownIt({ html: false }).disable(['image', 'link', 'autolink']);
const workspace = new Workspace({
  async read(uri) {
    const name = uri.slice(FOLDER.length);
    if (!Object.hasOwn(examples, name))
      throw new Error('the playground can import only its own examples');
    return examples[name] ?? '';
  },
  list: async () => Object.keys(examples).map((name) => FOLDER + name),
  locate: locateByURI,
  identify: (uri) => uri,
  // The checkbox stands for a settings file. Without it, each output has its command's default.
  settingsOf: async (uris) =>
    new Map(current?.docTags ? uris.map((uri) => [uri, { settings: { docTags: true } }]) : []),
});
let current: Model | undefined;

async function documentOf(model: Model, kind?: PreviewKind): Promise<Document> {
  if (model.text !== current?.text) workspace.update(URI, model.text);
  current = model;
  return (await (kind === 'json' ? workspace.toConvert(URI) : workspace.document(URI))) as Document;
}

function coloursOf(document: Document): Colour[] {
  const { text, tree } = document.file;
  if (!tree) return [];
  const { tokens } = tree;
  const comments = commentsIn(tree).map(({ start, end, documentation }) => ({
    start,
    end,
    type: documentation === undefined ? 'comment' : 'documentation',
  }));
  const strings = Array.from({ length: tokens.count }, (_, token) => ({
    ...tokens.spanOf(token),
    type: 'string',
  }));
  return [
    ...highlightsOf(document),
    ...comments,
    ...strings.filter(({ start }) => stringKindAt(text, start)),
  ];
}

/** Where the JSON has the innermost element at an offset, its comment included. */
function linesOf({ file, elements }: Document, offset: number): LineRange | undefined {
  const holders = elements.filter(({ node }) => {
    const statement = file.sourceMap.statementOf(node);
    return (
      statement &&
      (statement.doc ?? statement.span).start <= offset &&
      offset <= statement.extent.end
    );
  });
  const node = holders.at(-1)?.node;
  if (!node) return undefined;
  const marker = `here ${Math.random()}`;
  const json = JSON.stringify(file.model, (_, value) => (value === node ? marker : value), 2);
  const first = json.slice(0, json.indexOf(marker)).split('\n').length;
  return { first, last: first + JSON.stringify(node, null, 2).split('\n').length - 1 };
}

const declaredIn = (uri: string): Error =>
  new Error(`That is declared in the example ${uri.slice(FOLDER.length)}.`);

function declarationAt(document: Document, position: Position): Range {
  const found = definitionAt(document, position);
  if (!found) throw new Error('Put the cursor on a name that the model declares.');
  if (found.uri === URI) return found.range;
  throw declaredIn(found.uri);
}

/** The examples cannot be edited, and a restriction must keep the name of the property that it restricts. */
function requireRenamable(document: Document, position: Position): void {
  declarationAt(document, position);
  const outside = referencesAt(document, position, true).find(({ uri }) => uri !== URI);
  if (outside) throw declaredIn(outside.uri);
}

const answers: Questions = {
  async analyse(model) {
    const document = await documentOf(model);
    const whole = document.rangeOf({ start: 0, end: document.file.text.length });
    return {
      diagnostics: diagnosticsOf(document),
      fixes: quickFixesIn(document, whole),
      colours: coloursOf(document),
    };
  },
  preview: async (model, kind) => previewOf(await documentOf(model, kind), kind),
  locate: async (model, offset) => linesOf(await documentOf(model, 'json'), offset),
  async hover(model, position) {
    const hover = hoverAt(await documentOf(model), position, 'markdown');
    return (
      hover && {
        range: hover.range,
        html: markdown.render((hover.contents as MarkupContent).value),
      }
    );
  },
  complete: async (model, position, trigger) =>
    completionsAt(await documentOf(model), position, () => workspace.everything(), trigger),
  define: async (model, position) => declarationAt(await documentOf(model), position),
  async nameAt(model, position) {
    const document = await documentOf(model);
    requireRenamable(document, position);
    return prepareRename(document, position)?.placeholder ?? '';
  },
  async rename(model, position, name) {
    const document = await documentOf(model);
    requireRenamable(document, position);
    return (await rename(document, position, name, workspace)).changes?.[URI] ?? [];
  },
  async format(model) {
    const document = await documentOf(model);
    const edits = formattingOf(document);
    const obstacle = edits.length === 0 && obstacleToFormatting(document);
    if (!obstacle) return edits;
    throw new Error(`Fix line ${obstacle.range.start.line} before formatting. ${obstacle.message}`);
  },
};

addEventListener('message', async ({ data: { id, question, args } }: MessageEvent<Request>) => {
  try {
    postMessage({
      id,
      answer: await Reflect.apply(answers[question], answers, args),
    } satisfies Reply);
  } catch (error) {
    postMessage({ id, error: failureOf(error).reason } satisfies Reply);
  }
});
