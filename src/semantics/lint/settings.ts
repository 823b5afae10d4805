// Settings of a security scheme that no export reads, though their author expects it to.
import { FLOWS, flowOf, prefixOf, settingOf, URL_SETTINGS } from '../../model/security.js';
import type { SecurityScheme, Setting } from '../../model/types.js';
import { closest } from '../../text/closest.js';
import { listOf, quote } from '../../text/printable.js';
import type { Rule, RuleContext } from '../rules/rule.js';

const KNOWN_SETTINGS = ['scheme', 'bearerFormat', ...Object.values(URL_SETTINGS).flat()];
// The other registered words are too close to words of an author's own, such as OAuth2.
const COMMON_PREFIXES = ['Bearer', 'Basic', 'Digest', 'Negotiate'];

/** Why a known setting has no effect in a scheme, and what would give it one. */
function whyIgnored(
  name: string,
  scheme: SecurityScheme,
): [reason: string, remedy?: string] | undefined {
  const { type } = scheme;
  if (name === 'scheme' || name === 'bearerFormat') {
    if (type === 'oauth2') return ['an oauth2 scheme always sends a bearer token'];
    if (type !== 'custom')
      return [`only a custom scheme reads it, and this one is ${type}`, "write 'type custom'"];
    if (name === 'scheme' || prefixOf(scheme)?.toLowerCase() === 'bearer') return undefined;
    return ['this scheme has no bearer token', `write 'scheme : "Bearer"'`];
  }
  if (type !== 'oauth2')
    return [`only an oauth2 scheme reads it, and this one is ${type}`, "write 'type oauth2'"];
  const readers = Object.entries(FLOWS)
    .filter(([, { urls }]) => urls.some((url) => URL_SETTINGS[url].includes(name)))
    .map(([flow]) => flow);
  if (readers.includes(flowOf(scheme))) return undefined;
  const flow = scheme.flow ? `the flow ${scheme.flow}` : 'the default flow, IMPLICIT,';
  const lines = readers.map((each) => `'uses flow ${each}'`);
  return [`${flow} has no such URL`, `write ${listOf(lines, 'or')}`];
}

function checkName(setting: Setting, scheme: SecurityScheme, { report }: RuleContext): void {
  const [meant] = closest(setting.name, KNOWN_SETTINGS);
  if (!meant || whyIgnored(meant, scheme) || settingOf(scheme, meant) !== undefined) return;
  const message = `${quote(setting.name)} is not a setting that the exports read, so it has no effect.`;
  report('ignored-security', [setting, 'name'], message, `Did you mean '${meant}'?`, meant);
}

function checkPrefix(setting: Setting, scheme: SecurityScheme, { report }: RuleContext): void {
  const prefix = prefixOf(scheme);
  const [word = ''] = /[\w-]+/.exec(setting.value) ?? [];
  const isCommon = COMMON_PREFIXES.some((each) => each.toLowerCase() === word.toLowerCase());
  const meant = isCommon ? word : closest(word, COMMON_PREFIXES)[0];
  if (prefix && (!meant || meant === prefix)) return;
  report(
    'ignored-security',
    [setting, 'value'],
    prefix
      ? `HTTP has no scheme ${quote(prefix)}, so the exports show an API key with that word before it.`
      : "'scheme' must be one word, so this is ignored.",
    meant
      ? `Write "${meant}".`
      : 'Write only the word that goes before the token, such as "Bearer".',
    meant && `"${meant}"`,
  );
}

function checkSetting(setting: Setting, scheme: SecurityScheme, context: RuleContext): void {
  const { name } = setting;
  const [reason, remedy] = whyIgnored(name, scheme) ?? [];
  if (!KNOWN_SETTINGS.includes(name)) checkName(setting, scheme, context);
  else if (reason)
    context.report(
      'ignored-security',
      [setting, 'name'],
      `${quote(name)} has no effect here: ${reason}.`,
      remedy ? `Remove it. Or, if the scheme does use it, ${remedy}.` : 'Remove it.',
    );
  else if (name === 'scheme') checkPrefix(setting, scheme, context);
}

export const settingsHaveEffect: Rule = (context) => ({
  securityScheme(scheme) {
    for (const setting of scheme.settings ?? []) checkSetting(setting, scheme, context);
  },
});
