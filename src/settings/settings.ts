import type { Settings } from '../generated/settings.js';

export type { Settings };

export const SETTINGS_FILE = 'rapid-ml.config.json';

/** Each key that `first` has wins over the same key of `second`, but what either ignores is ignored. */
export function preferring(first: Settings, second: Settings): Settings {
  return {
    docTags: first.docTags ?? second.docTags,
    lint: first.lint ?? second.lint,
    requireDocs: first.requireDocs ?? second.requireDocs,
    denyTags: first.denyTags ?? second.denyTags,
    shortNames: first.shortNames ?? second.shortNames,
    ignore: [...(first.ignore ?? []), ...(second.ignore ?? [])],
  };
}

/** Settings as a check reads them. Whoever denies a tag writes tags, so they are read. */
export function forChecking(settings: Settings): Settings {
  return settings.denyTags?.length ? { ...settings, docTags: true } : settings;
}
