import { expect, test } from 'vitest';
import { toHTML } from '../../../src/html.js';
import { RapidError, walk } from '../../../src/index.js';
import { load } from '../../../src/node.js';
import { folderWith } from '../../support/folders.js';
import { data, EXAMPLES, resource, structure } from '../../support/models.js';
import { expectSoundAnchors, HOSTILE } from '../../support/pages.js';
import { projectOf, soundProjectOf } from '../../support/projects.js';

const pageOf = async (source, ...ignore) =>
  toHTML(await soundProjectOf(source, { docTags: true, ignore }));
const sectionOf = (page, id) => page.split(`id="${id}"`)[1].split('</section>')[0];
const textOf = (markup) => markup.replace(/<[^>]*>/g, '').replaceAll('&#39;', "'");

test.each(EXAMPLES)('%s has no dead anchor, and all its documentation', async (name) => {
  const project = await load(`examples/${name}.rapid`);
  const page = toHTML(project);
  expectSoundAnchors(page);
  walk(project.model, ({ documentation }) => {
    for (const paragraph of documentation?.split('\n\n') ?? [])
      expect(textOf(page)).toContain(paragraph.replace(/[*`]/g, ''));
  });
});

test('a structure shows inherited properties, constraints, its neighbours and its users', async () => {
  const page = toHTML(await load('examples/bikeshare.rapid'));
  const station = sectionOf(page, 'type-Fleet.Station');
  expect(textOf(station)).toMatch(
    /namestringrequired What locals call it.from Place length 1 to 60/,
  );
  expect(station.match(/<svg.*<\/svg>/s)[0]).toContain(
    '<a href="#type-example.common.Common.Places.Place">',
  );
  expect(textOf(station)).toContain(
    'Used byStations, StationObject, Bike.station, Ride.from, Ride.to',
  );
  expect(sectionOf(page, 'type-Fleet.Problem')).not.toContain('<svg');
  expect(sectionOf(page, 'method-BikeShareAPI.StationObject.getStation')).toContain(
    '#payload-StationObject_bikes_item',
  );
});

test('anchors are distinct for odd names and repeats', async () => {
  expectSoundAnchors(
    await pageOf(
      data('structure "a b"', 'structure "a~20~b"', 'structure 色', '\ta : reference 色'),
    ),
  );
  expectSoundAnchors(await pageOf(resource('method GET', 'method GET'), 'duplicate-method'));
});

test('documentation is paragraphs of inline Markdown, with its deprecation', async () => {
  const page = await pageOf(
    structure('/** *One* [two](https://zoo.example)\n\n`three`\n@deprecated Use b. */', 'a : int'),
  );
  expect(page).toContain(
    '<p><em>One</em> <a href="https://zoo.example">two</a></p><p><code>three</code></p>',
  );
  expect(page).toContain('<strong>Deprecated</strong> Use b.');
});

test("a model's text never becomes markup", async () => {
  const page = await pageOf(HOSTILE, 'unknown-media-type');
  expect(page).not.toMatch(/<img|href="javascript| onclick="/);
  expect(page).not.toContain('\x1b');
  expect(page.match(/<\/script>/g)).toHaveLength(1);
  expectSoundAnchors(page);
});

test('a model with errors gives no page', async () => {
  const broken = structure('a : nope');
  const project = await projectOf(broken);
  expect(() => toHTML(project)).toThrow(RapidError);

  const folder = folderWith({ 'good.rapid': structure(), 'bad.rapid': broken });
  expect((await folder.run('html good.rapid -o a.html --title Pens')).status).toBe(0);
  expect((await folder.run('html bad.rapid -o a.html')).status).toBe(1);
  expect(folder.read('a.html')).toContain('<title>Pens</title>');
});
