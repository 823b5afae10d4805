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
  /** Whether the editor has changes that are saved nowhere. */
  isUnsaved = false;
  private slot: Slot | undefined;
  /** What the slot held when this tab last read or wrote it. */
  private known: string | null = null;

  /** `load` must replace the editor's text and its undo history, and must not call `save`. */
  constructor(private readonly load: (model: Model, isNewer: boolean) => void) {}

  /** Whether anything has been saved in the open slot. */
  get hasEdits(): boolean {
    return this.known !== null || this.isUnsaved;
  }

  /** Loads what a slot holds, or else `initial`. Later edits are saved there. */
  open(slot: Slot, initial: Model): void {
    this.slot = slot;
    this.known = read(slot);
    this.isUnsaved = false;
    this.load(parsed(this.known) ?? initial, false);
  }

  /** Saves a model over whatever a slot holds, and goes on in that slot. */
  moveTo(slot: Slot, model: Model): Outcome {
    this.slot = slot;
    this.known = read(slot);
    return this.save(model);
  }

  save(model: Model): Outcome {
    // The browser does not tell a tab that was asleep.
    if (this.followOtherTabs()) return 'outdated';
    const json = JSON.stringify(model);
    this.isUnsaved = !this.slot || !write(this.slot, json);
    if (this.isUnsaved) return 'failed';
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
