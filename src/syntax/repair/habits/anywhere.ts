import { capitalize } from '../../../text/printable.js';
import type { Habit } from './habit.js';

export const ANYWHERE: readonly Habit[] = [
  [/^\}[;,]?$/, '', 'Blocks have no braces: they end where their indentation does.'],
  [/ ?\{ ?\}?$/, '', 'Blocks have no braces: indent what is inside them.'],
  [/ ?;$/, '', 'A statement ends with its line.'],
  [/(?<=^(?:\S+ )*\S+) ?[,:]$/, ''],
  [/^(default|fixed|request|response) ?[:=] ?/, '$1 '],
  [/(?<=^collectionResource .*)(?:\*|\[\])$/, '', 'A collection is a list already.'],
  [/^(?:data)?[eE]xample (?!''')/, undefined, "Put an example between triple quotes: '''{ … }'''"],
  [/^- /, '', 'The items of a list need no dashes.'],
  [/^(?:(?:export|public|private|protected|static|final|abstract|const|let|var|val) (?!:))+/, ''],
  [
    /^(rapidModel|dataModel|resourceAPI|structure) (\w+) (?!extends$|baseURI$|version$)(\w+)$/,
    (_, keyword, first, second = '') => `${keyword} ${first}${capitalize(second)}`,
    'A name has no spaces.',
  ],
  [
    /^(?:rapidModel|dataModel|resourceAPI) "/,
    undefined,
    "This name is one word, with no quotes. For a longer one, add a 'title' line under it.",
  ],
  [/^resourceAPI \w+ "/, undefined, "Write 'baseURI' or 'version' before the string."],
  [
    /^(?:description|summary)\b(?! ?: ?\w+\W?$)/,
    undefined,
    'Write a /** documentation comment */ before the element.',
  ],
  [
    /(?:^| )@\w/,
    undefined,
    'There are no annotations. Write ! after a required type, and constraints on the line below.',
  ],
  [
    /^import \{|^import \* |^import "/,
    undefined,
    'Import a whole data model or API by its full name: import Model.Data from "file.rapid"',
  ],
];
