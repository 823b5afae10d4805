import { expect, test } from 'vitest';
import { SavedWork } from '../playground/src/saved-work.js';

const model = (text) => ({ text, docTags: false });

let slots = 0;

function slotWith(stored = null) {
  const slot = {
    key: `work${slots++}`,
    stored,
    isFull: false,
    storage: () => ({
      getItem: () => slot.stored,
      setItem(_key, value) {
        if (slot.isFull) throw new Error('The storage is full.');
        slot.stored = value;
      },
    }),
  };
  return slot;
}

function tabOn(slot) {
  const loaded = [];
  const work = new SavedWork(({ text }) => loaded.push(text));
  work.open(slot, model('first'));
  return { work, loaded };
}

test.each([
  [null, 'first'],
  ['{"text":"mine"}', 'mine'],
  ['{"text":', 'first'],
])('opening %j loads %j, and writes nothing', (stored, text) => {
  const slot = slotWith(stored);
  expect(tabOn(slot).loaded).toEqual([text]);
  expect(slot.stored).toBe(stored);
});

test('a tab loads what another saves, once, and never its own text', () => {
  const slot = slotWith();
  const [a, b] = [tabOn(slot), tabOn(slot)];
  expect(a.work.save(model('newer'))).toBe('saved');
  for (const { work } of [a, b, b]) work.followOtherTabs();
  expect([a.loaded, b.loaded]).toEqual([['first'], ['first', 'newer']]);
});

test('a tab that missed a change does not save over it', () => {
  const slot = slotWith();
  const [a, b] = [tabOn(slot), tabOn(slot)];
  a.work.save(model('newer'));
  expect(b.work.save(model('first '))).toBe('outdated');
  expect([tabOn(slot).loaded, b.loaded.at(-1)]).toEqual([['newer'], 'newer']);
});

test('text that could not be saved is not replaced by another tab', () => {
  const slot = slotWith();
  const [a, b] = [tabOn(slot), tabOn(slot)];
  slot.isFull = true;
  expect([a.work.save(model('large')), a.work.isUnsaved]).toEqual(['failed', true]);
  slot.isFull = false;
  b.work.save(model('small'));
  a.work.followOtherTabs();
  expect(a.loaded).toEqual(['first']);
});

test('after the storage is cleared, the text stays and is saved again', () => {
  const slot = slotWith('{"text":"mine"}');
  const { work, loaded } = tabOn(slot);
  slot.stored = null;
  work.followOtherTabs();
  expect([loaded, work.save(model('mine!'))]).toEqual([['mine'], 'saved']);
});

test('edits go only to the slot that is open, until the model is moved', () => {
  const [own, shared] = [slotWith('{"text":"mine"}'), slotWith()];
  const { work } = tabOn(own);
  work.open(shared, model('theirs'));
  expect(work.hasEdits).toBe(false);
  work.save(model('theirs!'));
  expect([work.hasEdits, tabOn(own).loaded]).toEqual([true, ['mine']]);
  work.moveTo(own, model('theirs!'));
  expect(tabOn(own).loaded).toEqual(['theirs!']);
});

test("loading the user's own text ends the state of being unsaved", () => {
  const [own, shared] = [slotWith('{"text":"mine"}'), slotWith()];
  const { work, loaded } = tabOn(shared);
  shared.isFull = true;
  work.save(model('large'));
  work.open(own, model('first'));
  expect(work.isUnsaved).toBe(false);
  tabOn(own).work.save(model('newer'));
  work.followOtherTabs();
  expect(loaded).toEqual(['first', 'mine', 'newer']);
});

test('a model that could not be saved comes back with its slot', () => {
  const [own, shared] = [slotWith('{"text":"old"}'), slotWith()];
  const { work, loaded } = tabOn(own);
  own.isFull = true;
  work.save(model('large'));
  work.open(shared, model('theirs'));
  expect([work.isUnsaved, work.hasUnsaved]).toEqual([false, true]);
  work.open(own, model('first'));
  expect([loaded.at(-1), work.isUnsaved]).toEqual(['large', true]);
  own.isFull = false;
  work.save(model('small'));
  expect(work.hasUnsaved).toBe(false);
});

test('a browser without storage can still edit', () => {
  const storage = () => {
    throw new Error('Access is denied.');
  };
  const { work, loaded } = tabOn({ key: 'work', storage });
  expect([loaded, work.save(model('a'))]).toEqual([['first'], 'failed']);
});
