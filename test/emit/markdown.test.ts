import { expect, test } from 'vitest';
import { toHTML } from '../../src/html.js';
import { toOpenAPI } from '../../src/openapi.js';
import { toTypeScript } from '../../src/typescript.js';
import { data } from '../support/models.js';
import { expectSoundAnchors } from '../support/pages.js';
import { soundProjectOf } from '../support/projects.js';

const project = await soundProjectOf(
  data(
    '/** # Rules',
    '    - one {@link Gate}, no {@link Moat}',
    '      - see https://zoo.example and [this](#type-Animals.Pen) <b>now</b>',
    '    @deprecated Use {@link Gate}. */',
    'structure Pen',
    'structure Gate',
  ),
  { docTags: true },
);

test('the page renders blocks and links, and no raw HTML', () => {
  const page = toHTML(project);
  expect(page).toContain('<h4>Rules</h4>');
  expect(page).toContain(
    '<li>one <a href="#type-Animals.Gate"><code>Gate</code></a>, no <code>Moat</code>',
  );
  expect(page).toContain('<a href="https://zoo.example">');
  expect(page).toContain('<a href="#type-Animals.Pen">this</a> &lt;b&gt;');
  expectSoundAnchors(page);
});

test('OpenAPI has it as the description', () => {
  expect(toOpenAPI(project).document.components.schemas.Pen.description).toContain(
    '# Rules\n- one `Gate`, no `Moat`\n  - see',
  );
});

test('TSDoc keeps its lines and links', () => {
  const [{ content }] = toTypeScript(project);
  expect(content).toContain(' * # Rules\n * - one {@link Gate}, no `Moat`\n *   - see');
  expect(content).toContain('@deprecated Use {@link Gate}.');
});

test('a link keeps its address and its label in every export, and loses the bar', async () => {
  const comment =
    '/** {@link https://zoo.example/a_(b) the [map]}, {@link Gate|a gate}, {@link javascript:alert(1) no} */';
  const linked = await soundProjectOf(data(comment, 'structure Pen', 'structure Gate'), {
    docTags: true,
  });
  expect(toHTML(linked)).toContain(
    '<a href="https://zoo.example/a_(b)">the [map]</a>, <a href="#type-Animals.Gate"><code>a gate</code></a>, <code>no</code>',
  );
  expect(toOpenAPI(linked).document.components.schemas.Pen.description).toContain(
    '[the \\[map\\]](https://zoo.example/a_\\(b\\)), a gate (`Gate`)',
  );
  expect(toTypeScript(linked)[0].content).toContain(
    '{@link https://zoo.example/a_(b) | the [map]}, {@link Gate | a gate}',
  );
});
