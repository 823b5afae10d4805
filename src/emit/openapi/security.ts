import type {
  OAuthFlowObject,
  SecurityRequirementObject,
  SecuritySchemeObject,
} from 'openapi3-ts/oas31';
import type { Documented } from '../../model/documented.js';
import {
  type Credential,
  credentialsOf,
  FLOWS,
  flowOf,
  isGuess,
  SAY_WHAT_TO_SEND,
  settingOf,
  URL_SETTINGS,
} from '../../model/security.js';
import type { SecurityScheme } from '../../model/types.js';
import type { EndpointParameter } from '../../semantics/endpoint.js';
import { memo } from '../../semantics/memo.js';
import type { SecurityRequirement } from '../../semantics/views.js';
import { quote } from '../../text/printable.js';
import { Namer } from '../definitions.js';
import { describe } from '../description.js';
import { type Context, compact, joinParagraphs } from './context.js';
import { componentName } from './schema-names.js';

/** Defines security schemes as they are needed. */
export class Security {
  readonly schemes = new Map<string, SecuritySchemeObject>();
  private readonly names = new Map<SecurityScheme, string[]>();
  private readonly namer = new Namer(componentName);

  constructor(private readonly context: Context) {}

  requirementsOf(requirements: readonly SecurityRequirement[]): SecurityRequirementObject[] {
    return requirements.map(({ scheme, scopes }) =>
      Object.fromEntries(this.define(scheme).map((name) => [name, [...scopes]])),
    );
  }

  /** The names that stand for a scheme: one for each of its credentials. */
  define(scheme: SecurityScheme): string[] {
    const { project } = this.context;
    return memo(this.names, scheme, () =>
      credentialsOf(scheme).map((credential, index) => {
        const wanted = index === 0 ? scheme.name : `${scheme.name}_${credential.name}`;
        const name = this.namer.qualify(
          wanted,
          project.fullNameOf(project.parentOf(scheme) ?? scheme),
        );
        this.schemes.set(
          name,
          compact({ ...this.objectOf(credential, scheme), ...this.detailsOf(scheme) }),
        );
        return name;
      }),
    );
  }

  private objectOf(credential: Credential, scheme: SecurityScheme): SecuritySchemeObject {
    const { mechanism: type, name, prefix, parameter } = credential;
    const paragraphs = [describe(scheme), parameter && describe(parameter)];
    const description = joinParagraphs(paragraphs);
    const extensions = this.context.extensionsOf(parameter);
    if (type === 'oauth2') {
      const flows = { [FLOWS[flowOf(scheme)].name]: this.flowObjectOf(scheme) };
      return { type, description, flows };
    }
    if (type === 'http') {
      // HTTP ignores its case, but generators compare it with lower-case words.
      const word = prefix?.toLowerCase();
      const bearerFormat = word === 'bearer' ? settingOf(scheme, 'bearerFormat') : undefined;
      return { type, scheme: word, bearerFormat, description, ...extensions };
    }
    if (isGuess(credential)) {
      this.context.warn(
        scheme,
        'name',
        `The scheme ${quote(scheme.name)} does not say what a request must send. OpenAPI gets a guess: a key in the Authorization header.`,
        SAY_WHAT_TO_SEND,
      );
    }
    const usage = prefix && `Write ${JSON.stringify(prefix)} and a space before the key.`;
    return {
      type,
      name,
      in: credential.in,
      description: joinParagraphs([...paragraphs, usage]),
      ...extensions,
    };
  }

  private flowObjectOf(scheme: SecurityScheme): OAuthFlowObject {
    const flow: OAuthFlowObject = {
      scopes: Object.fromEntries(
        scheme.scopes?.map((scope) => [scope.name, describe(scope) ?? '']) ?? [],
      ),
    };
    for (const key of FLOWS[flowOf(scheme)].urls) {
      const names = URL_SETTINGS[key];
      const [url] = names.flatMap((name) => settingOf(scheme, name) ?? []);
      if (url === undefined)
        this.context.warn(
          scheme,
          'name',
          `This flow needs the setting ${names[0]}, so its URL is left empty.`,
        );
      flow[key] = url ?? '';
    }
    return flow;
  }

  /** What OpenAPI has no field for. */
  private detailsOf(scheme: SecurityScheme): object {
    const described = (node: Documented & { name: string }): object =>
      compact({ name: node.name, description: describe(node) });
    const placed = (each: EndpointParameter): object => ({ ...described(each), in: each.in });
    const parameters = this.context.project.parametersOf(scheme);
    return {
      'x-rapid-parameters': scheme.type === 'custom' ? undefined : parameters.map(placed),
      'x-rapid-scopes': scheme.type === 'oauth2' ? undefined : scheme.scopes?.map(described),
      'x-rapid-settings': scheme.settings?.map((setting) => ({
        ...described(setting),
        value: setting.value,
      })),
      ...this.context.extensionsOf(scheme),
    };
  }
}
