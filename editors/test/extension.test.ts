import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { opener } from '../../scripts/opener.mjs';

// What `npm run vsix` packed.
const staged = (name) => JSON.parse(readFileSync(`out/vscode/${name}`, 'utf8'));

test('the extension has the schema of the settings, and the grammar says where it indents', () => {
  const { jsonValidation, languages } = staged('package.json').contributes;
  expect(jsonValidation[0].fileMatch).toBe('rapid-ml.config.json');
  expect(staged(jsonValidation[0].url).properties).toHaveProperty('docTags');
  expect(staged(languages[0].configuration).onEnterRules[0].beforeText).toBe(opener);
});
