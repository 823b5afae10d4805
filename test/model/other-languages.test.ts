// The published schemas, in the hands of tools that are not ours.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { InputData, JSONSchemaInput, quicktype } from 'quicktype-core';
import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { load } from '../../src/node.js';
import { toResolvedModel } from '../../src/resolved.js';
import { folderWith, hasPython } from '../support/folders.js';
import { EXAMPLES, VALID_SOURCES } from '../support/models.js';

const schemaText = (name) => readFileSync(`schema/${name}.schema.json`, 'utf8');

function python(program, input, files = {}) {
  const { root } = folderWith({ ...files, 'run.py': program });
  const options = { cwd: root, input: JSON.stringify(input), maxBuffer: 1 << 26 };
  return JSON.parse(execFileSync('python3', ['run.py'], options));
}

const ROUND_TRIP = `
import json, sys, classes
stored = json.load(sys.stdin.buffer)
json.dump([classes.model_to_dict(classes.model_from_dict(each)) for each in stored], sys.stdout)`;

const DOCUMENTS = {
  'rapid-model': () =>
    VALID_SOURCES.map((source) => parse(source, { docTags: true, locations: true })),
  'resolved-model': () =>
    Promise.all(
      [...EXAMPLES.map((name) => `examples/${name}.rapid`), 'test/stored/library.rapid'].map(
        async (file) => toResolvedModel(await load(file)),
      ),
    ),
};

test.runIf(hasPython).each(Object.keys(DOCUMENTS))(
  "quicktype's Python classes for %s hold each document whole",
  async (name) => {
    const schemas = new JSONSchemaInput(undefined);
    await schemas.addSource({ name: 'Model', schema: schemaText(name) });
    const inputData = new InputData();
    inputData.addInput(schemas);
    const { lines } = await quicktype({ inputData, lang: 'python' });
    const documents = await DOCUMENTS[name]();
    expect(python(ROUND_TRIP, documents, { 'classes.py': lines.join('\n') })).toEqual(documents);
  },
);

const IS_NORMALIZED = `
import json, re, sys
schema, texts = json.load(sys.stdin)
def fits(schema, text):
    if not re.search(schema.get("pattern", ""), text): return False
    if "not" in schema: return not fits(schema["not"], text)
    return "if" not in schema or fits(schema.get("then" if fits(schema["if"], text) else "else", {}), text)
print(json.dumps([text for text in texts if fits(schema, text)]))`;

test.runIf(hasPython).each(Object.keys(DOCUMENTS))(
  "Python's regexes find the same documentation normalized in %s",
  (name) => {
    const { Documentation } = JSON.parse(schemaText(name)).$defs;
    const texts = ['a', 'a\n', 'a\n\n', 'a \n', 'a ', '\na', 'a\nb', 'a\n\nb', 'a\n\nb\n', ''];
    expect(python(IS_NORMALIZED, [Documentation, texts])).toEqual(['a', 'a\n\nb']);
  },
);
