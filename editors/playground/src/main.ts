// Connects the two panes, the toolbar and the storage.
import examples from 'embedded:examples';
import { openLintPanel } from '@codemirror/lint';
import type { PreviewKind } from '../../../src/service/features/preview.js';
import { decode, withoutMarks } from '../../../src/text/decode.js';
import { withLineFeeds } from '../../../src/text/lines.js';
import { countOf } from '../../../src/text/printable.js';
import { byId, connectTabs } from './dom.js';
import { ModelEditor } from './editor.js';
import { forgetEditsToLink, hasEditsToLinks, slotOfLink } from './link-edits.js';
import { hasLink, linkedModel, linkTo } from './links.js';
import { Output } from './output.js';
import { ERROR } from './protocol.js';
import { type Outcome, SavedWork, type Slot } from './saved-work.js';
import { whenIdle } from './service.js';

const FIRST = { text: examples['notes.rapid'] ?? '', docTags: false };
const MOST_OPENED_BYTES = 10_000_000;

const UNSAVED = 'This browser could not keep your work, so a reload will lose it.';
const OUTDATED = 'Another tab had changed the model. This is its text, without your last change.';

const OWN: Slot = { storage: () => localStorage, key: 'rapid-ml' };

const docTags = byId<HTMLInputElement>('doc-tags');
const choice = byId<HTMLSelectElement>('examples');
const output = new Output();
/** The text of the last link that was opened, as its sender had it. */
let original = '';

const editor = new ModelEditor(
  byId('model'),
  () => docTags.checked,
  ({ docChanged, selectionSet }) => {
    if (docChanged) changed(work.save(editor.model));
    else if (selectionSet) moved();
  },
  tell,
);

const work = new SavedWork((model, isNewer) => {
  docTags.checked = model.docTags;
  editor.load(withoutMarks(model.text), isNewer);
  if (!isNewer) output.forget();
  changed();
});

/** A notice lasts until the next action. The one about unsaved work lasts as long as that is true. */
function tell(message: string): void {
  byId('notice').textContent = message || (work.isUnsaved ? UNSAVED : '');
  // A link holds the model as it was, and goes with its notice.
  byId('link').hidden = true;
}

const follow = whenIdle(60, () =>
  output.follow(editor.model, editor.view.state.selection.main.head),
);

const refresh = whenIdle(150, async () => {
  const { model } = editor;
  const analysis = await editor.analyse();
  if (!analysis) return;
  const { diagnostics } = analysis;
  const { length } = diagnostics;
  byId('problems').textContent = length === 0 ? 'No problems' : countOf(length, 'problem');
  byId('problems').classList.toggle('some', length > 0);
  await output.update(
    model,
    diagnostics.some(({ severity }) => severity === ERROR),
  );
  follow();
});

function changed(outcome?: Outcome): void {
  tell(outcome === 'outdated' ? OUTDATED : '');
  byId('edited').hidden = editor.model.text === original;
  choice.selectedIndex = 0;
  refresh();
}

function moved(): void {
  tell('');
  follow();
}

function openOwnWork(): void {
  byId('shared').hidden = true;
  work.open(OWN, FIRST);
}

async function openAddress(): Promise<void> {
  if (!hasLink()) return openOwnWork();
  const { hash } = location;
  const linked = await linkedModel().catch(() => undefined);
  if (location.hash !== hash) return;
  if (linked) {
    byId('shared').hidden = false;
    original = withLineFeeds(withoutMarks(linked.text));
    work.open(slotOfLink(), linked);
    return;
  }
  history.replaceState(null, '', addressWithoutLink());
  openOwnWork();
  tell('The link is damaged, or its model is too large, so this is your own work.');
}

const addressWithoutLink = (): string => location.href.replace(/#.*/, '');

/** This is an edit, so Undo brings the old text back. */
function replaceWork(text: string): boolean {
  const isOwn =
    !Object.values(examples).includes(editor.model.text) && editor.model.text.trim() !== '';
  const isAllowed = !isOwn || confirm('Replace the model in the editor?');
  if (isAllowed) editor.replaceText(text);
  return isAllowed;
}

for (const name of Object.keys(examples)) choice.add(new Option(name));
choice.addEventListener('change', () => {
  const { value } = choice;
  // The arrow keys go on from the entry that is selected.
  if (replaceWork(examples[value] ?? '')) choice.value = value;
  else choice.selectedIndex = 0;
});
// A pointer can then choose the same entry again.
choice.addEventListener('pointerdown', () => {
  choice.selectedIndex = 0;
});

const picker = byId<HTMLInputElement>('file');
picker.addEventListener('change', async () => {
  const [file] = picker.files ?? [];
  if (!file) return;
  const decoded =
    file.size > MOST_OPENED_BYTES ? undefined : decode(new Uint8Array(await file.arrayBuffer()));
  picker.value = '';
  if (!decoded) tell(`${file.name} is too large.`);
  else if (decoded.problem) tell(`${file.name} is not UTF-8 text. ${decoded.problem.hint}`);
  else replaceWork(decoded.text);
});

async function share(): Promise<void> {
  const link = await linkTo(editor.model);
  const isCopied = await navigator.clipboard?.writeText(link).then(
    () => true,
    () => false,
  );
  const about =
    location.protocol === 'file:'
      ? 'It points at a file on this computer, so others cannot open it. To share a model, put playground.html on a web server.'
      : 'It holds the whole model.';
  tell(`${isCopied ? 'The link is copied.' : 'Copy this link.'} ${about}`);
  Object.assign(byId<HTMLInputElement>('link'), { value: link, hidden: false }).select();
}

const ACTIONS: Record<string, () => unknown> = {
  open: () => picker.click(),
  format: () => editor.format(),
  download: () => output.download(editor.model),
  problems: () => openLintPanel(editor.view),
  share,
  original: () => editor.replaceText(original),
  back() {
    const { hasEdits } = work;
    history.pushState(null, '', addressWithoutLink());
    openOwnWork();
    if (hasEdits)
      tell(
        "Your edits to the shared model last only until you close this tab. The browser's Back button returns to them.",
      );
  },
  adopt() {
    if (!confirm('Replace your own saved work with this model?')) return;
    forgetEditsToLink();
    history.replaceState(null, '', addressWithoutLink());
    byId('shared').hidden = true;
    changed(work.moveTo(OWN, editor.model));
  },
};
for (const [id, action] of Object.entries(ACTIONS)) {
  byId(id).addEventListener('click', () => {
    tell('');
    Promise.resolve(action()).catch((error: Error) => tell(error.message));
  });
}

connectTabs(byId('tabs'), (kind) => {
  output.choose(kind as PreviewKind);
  refresh();
});
docTags.addEventListener('change', () => changed(work.save(editor.model)));
for (const event of ['storage', 'pageshow', 'focus'])
  addEventListener(event, () => work.followOtherTabs());
addEventListener('beforeunload', (event) => {
  if (work.hasUnsaved || hasEditsToLinks()) event.preventDefault();
});
addEventListener('hashchange', openAddress);
void openAddress();
