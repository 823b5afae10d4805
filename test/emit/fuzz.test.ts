import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { toHTML } from '../../src/html.js';
import { formatOpenAPI, toOpenAPI } from '../../src/openapi.js';
import { toTypeScript } from '../../src/typescript.js';
import { example } from '../support/models.js';
import { fuzz, mutantsOf } from '../support/mutations.js';
import { expectSoundAnchors, HOSTILE } from '../support/pages.js';
import { projectOf } from '../support/projects.js';
import { resolvedOf } from '../support/resolved.js';

test('mutated models load, and those without errors export', { timeout: 700_000 }, async () => {
  const mutants = mutantsOf([example('bikeshare'), HOSTILE]);
  const property = fc.asyncProperty(mutants, fc.boolean(), async (source, docTags) => {
    const project = await projectOf(
      { 'main.rapid': source, 'common.rapid': example('common') },
      { docTags },
    );
    const { document } = toOpenAPI(project);
    // Only a model that exports counts as a run, and fast-check fails if too few do.
    fc.pre(document !== undefined);
    expect(formatOpenAPI(document)).not.toContain('schemas/undefined');
    resolvedOf(project);
    expectSoundAnchors(toHTML(project));
    for (const { path, content } of toTypeScript(project)) {
      expect(ts.createSourceFile(path, content, ts.ScriptTarget.ES2022).parseDiagnostics).toEqual(
        [],
      );
    }
  });
  await fuzz(property, 400);
});
