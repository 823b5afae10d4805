// Connects the two panes, the toolbar and the storage.
import examples from 'embedded:examples';
import { openLintPanel } from '@codemirror/lint';
import type { PreviewKind } from '../../../src/service/features/preview.js';
import { decode, withoutMarks } from '../../../src/text/decode.js';
import { countOf } from '../../../src/text/printable.js';
import { byId, connectTabs } from './dom.js';
import { ModelEditor } from './editor.js';
import { hasLink, linkedModel, linkTo, restore, save } from './keeping.js';
import { Output } from './output.js';
import type { Model } from './protocol.js';
import { whenIdle } from './service.js';

const FIRST = { text: examples['notes.rapid'] ?? '', docTags: false };
const MOST_OPENED_BYTES = 10_000_000;

const docTags = byId<HTMLInputElement>('doc-tags');
const output = new Output();
let hasUnsavedChanges = false;

const editor = new ModelEditor(
  byId('model'),
  () => docTags.checked,
  ({ docChanged, selectionSet }) => {
    if (docChanged) changed();
    else if (selectionSet) follow();
  },
  tell,
);

function tell(message: string): void {
  byId('notice').textContent = message;
}

const follow = whenIdle(60, () =>
  output.follow(editor.model, editor.view.state.selection.main.head),
);

const refresh = whenIdle(150, async () => {
  keep();
  const analysis = await editor.analyse();
  if (!analysis) return;
  const { length } = analysis.diagnostics;
  byId('problems').textContent = length === 0 ? 'No problems' : countOf(length, 'problem');
  byId('problems').classList.toggle('some', length > 0);
  await output.update(editor.model);
  follow();
});

function changed(): void {
  hasUnsavedChanges = true;
  // A link holds the model as it was.
  if (!byId('link').hidden) tell('');
  byId('link').hidden = true;
  refresh();
}

function keep(): void {
  if (hasUnsavedChanges && !save(editor.model))
    tell('This browser could not keep your work, so a reload will lose it.');
  hasUnsavedChanges = false;
}

/** Shows a model that is kept somewhere already. */
function start(model: Model): void {
  docTags.checked = model.docTags;
  editor.replaceText(withoutMarks(model.text));
  hasUnsavedChanges = false;
  refresh();
}

async function startFromAddress(): Promise<void> {
  byId('shared').hidden = !hasLink();
  try {
    start(restore() ?? (hasLink() ? await linkedModel() : FIRST));
  } catch {
    leaveLink();
    start(restore() ?? FIRST);
    tell('The link is damaged, or its model is too large, so this is your own work.');
  }
}

function leaveLink(): void {
  history.replaceState(null, '', location.href.replace(/#.*/, ''));
  byId('shared').hidden = true;
}

function replaceWork(text: string): void {
  const isOwn =
    !Object.values(examples).includes(editor.model.text) && editor.model.text.trim() !== '';
  if (!isOwn || confirm('Replace the model in the editor?')) editor.replaceText(text);
}

const choice = byId<HTMLSelectElement>('examples');
for (const name of Object.keys(examples)) choice.add(new Option(name));
choice.addEventListener('change', () => {
  replaceWork(examples[choice.value] ?? '');
  choice.selectedIndex = 0;
});

const picker = byId<HTMLInputElement>('file');
picker.addEventListener('change', async () => {
  const [file] = picker.files ?? [];
  if (!file) return;
  const decoded =
    file.size > MOST_OPENED_BYTES ? undefined : decode(new Uint8Array(await file.arrayBuffer()));
  const isGuessed = decoded?.problem?.cause === 'windows-1252';
  picker.value = '';
  if (!decoded || (decoded.problem && !isGuessed))
    return tell(`${file.name} is too large, or is not text.`);
  tell(isGuessed ? `${file.name} is not UTF-8, so it was read as Windows-1252.` : '');
  replaceWork(decoded.text);
});

const ACTIONS: Record<string, () => unknown> = {
  open: () => picker.click(),
  format: () => editor.format(),
  download: () => output.download(),
  problems: () => openLintPanel(editor.view),
  async share() {
    const link = await linkTo(editor.model);
    const field = Object.assign(byId<HTMLInputElement>('link'), { value: link, hidden: false });
    field.select();
    const copied = navigator.clipboard?.writeText(link).then(
      () => true,
      () => false,
    );
    tell(
      (await copied)
        ? 'The link is copied. It holds the whole model.'
        : 'Copy this link. It holds the whole model.',
    );
  },
  back() {
    leaveLink();
    start(restore() ?? FIRST);
  },
  adopt() {
    if (!confirm('Replace your own saved work with this model?')) return;
    leaveLink();
    changed();
  },
};
for (const [id, action] of Object.entries(ACTIONS)) {
  byId(id).addEventListener('click', () =>
    Promise.resolve(action()).catch((error: Error) => tell(error.message)),
  );
}

connectTabs(byId('tabs'), (kind) => {
  output.choose(kind as PreviewKind);
  refresh();
});
docTags.addEventListener('change', changed);
addEventListener('pagehide', keep);
addEventListener('hashchange', () => {
  // The editor still holds the model of the old address, which must not be kept under the new one.
  hasUnsavedChanges = false;
  void startFromAddress();
});
void startFromAddress();
