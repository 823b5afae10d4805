// The one owner of the saved text. It loads a model, saves each edit, and follows other tabs.
// Loading is not an edit, so only what the user does in this tab is ever written.
import { type Model, modelIn } from './model-json.js';

/** Where a model is saved. Getting the storage throws if the browser has it turned off. */
export interface Slot {
  readonly storage: () => Pick<Storage, 'getItem' | 'setItem'>;
  readonly key: string;
}

/** `outdated` means that another tab had saved first, and that its text was loaded in place of the edit. */
export type Outcome = 'saved' | 'failed' | 'outdated';

export class SavedWork {
  /** The models that their slots had no room for, by key. They last only as long as the page. */
  private readonly unsaved = new Map<string, Model>();
  private slot: Slot | undefined;
  /** What the slot held when this tab last read or wrote it. */
  private known: string | null = null;

  /** `load` must replace the editor's text and its undo history, and must not call `save`. */
  constructor(private readonly load: (model: Model, isNewer: boolean) => void) {}

  /** Whether the editor has changes that are saved nowhere. */
  get isUnsaved(): boolean {
    return this.slot !== undefined && this.unsaved.has(this.slot.key);
  }

  /** Whether any model has such changes, whether or not it is showing. */
  get hasUnsaved(): boolean {
    return this.unsaved.size > 0;
  }

  /** Whether anything has been saved in the open slot. */
  get hasEdits(): boolean {
    return this.known !== null || this.isUnsaved;
  }

  /** Loads what a slot holds or could not hold, or else `initial`. Later edits are saved there. */
  open(slot: Slot, initial: Model): void {
    this.slot = slot;
    this.known = read(slot);
    this.load(this.unsaved.get(slot.key) ?? parsed(this.known) ?? initial, false);
  }

  /** Saves a model over whatever a slot holds, and goes on in that slot. */
  moveTo(slot: Slot, model: Model): Outcome {
    if (this.slot) this.unsaved.delete(this.slot.key);
    this.slot = slot;
    this.known = read(slot);
    return this.save(model);
  }

  save(model: Model): Outcome {
    // The browser does not tell a tab that was asleep.
    if (this.followOtherTabs()) return 'outdated';
    const json = JSON.stringify(model);
    if (!this.slot) return 'failed';
    if (!write(this.slot, json)) {
      this.unsaved.set(this.slot.key, model);
      return 'failed';
    }
    this.unsaved.delete(this.slot.key);
    this.known = json;
    return 'saved';
  }

  /** Loads what another tab has saved, if it has, and if nothing here would be lost by that. */
  followOtherTabs(): boolean {
    const stored = this.slot ? read(this.slot) : null;
    const newer = stored !== this.known && !this.isUnsaved && parsed(stored);
    if (!newer) return false;
    this.known = stored;
    this.load(newer, true);
    return true;
  }
}

function read({ storage, key }: Slot): string | null {
  try {
    return storage().getItem(key);
  } catch {
    return null;
  }
}

function write({ storage, key }: Slot, json: string): boolean {
  try {
    storage().setItem(key, json);
    return true;
  } catch {
    return false;
  }
}

function parsed(json: string | null): Model | undefined {
  try {
    return modelIn(json ?? '');
  } catch {
    return undefined;
  }
}
