import type {
  OAuthFlowObject,
  SecurityRequirementObject,
  SecuritySchemeObject,
} from 'openapi3-ts/oas31';
import type { Documented } from '../../model/documented.js';
import { flowOf, httpSchemeOf, settingOf } from '../../model/security.js';
import type { SecurityScheme } from '../../model/types.js';
import type { EndpointParameter } from '../../semantics/endpoint.js';
import { memo } from '../../semantics/memo.js';
import type { SecurityRequirement } from '../../semantics/views.js';
import { quote } from '../../text/printable.js';
import { Namer } from '../definitions.js';
import { describe } from '../description.js';
import { type Context, compact, componentName, joinParagraphs } from './context.js';

const FLOWS = {
  IMPLICIT: { name: 'implicit', urls: ['authorizationUrl'] },
  PASSWORD: { name: 'password', urls: ['tokenUrl'] },
  APPLICATION: { name: 'clientCredentials', urls: ['tokenUrl'] },
  ACCESS_CODE: { name: 'authorizationCode', urls: ['authorizationUrl', 'tokenUrl'] },
} as const;

const URL_SETTINGS = {
  authorizationUrl: ['authorization_url'],
  tokenUrl: ['token_url', 'access_token_url'],
};

/** Defines security schemes as they are needed. */
export class Security {
  readonly schemes = new Map<string, SecuritySchemeObject>();
  private readonly names = new Map<SecurityScheme, string[]>();
  private readonly namer = new Namer(componentName);

  constructor(private readonly context: Context) {}

  requirementsOf(requirements: readonly SecurityRequirement[]): SecurityRequirementObject[] {
    return requirements.flatMap(({ scheme, scopes }) => {
      const names = this.define(scheme);
      return names.length > 0 ? [Object.fromEntries(names.map((name) => [name, [...scopes]]))] : [];
    });
  }

  /** The names that stand for a scheme. A custom one has an API key for each parameter. */
  define(scheme: SecurityScheme): string[] {
    const { project } = this.context;
    return memo(this.names, scheme, () =>
      this.objectsOf(scheme).map((object, index) => {
        const wanted = index === 0 ? scheme.name : `${scheme.name}_${object.name}`;
        const name = this.namer.qualify(
          wanted,
          project.fullNameOf(project.parentOf(scheme) ?? scheme),
        );
        this.schemes.set(name, compact({ ...object, ...this.detailsOf(scheme) }));
        return name;
      }),
    );
  }

  private objectsOf(scheme: SecurityScheme): SecuritySchemeObject[] {
    const description = describe(scheme);
    if (scheme.type === 'basic') return [{ type: 'http', scheme: 'basic', description }];
    if (scheme.type === 'oauth2') {
      return [
        {
          type: 'oauth2',
          description,
          flows: { [FLOWS[flowOf(scheme)].name]: this.flowObjectOf(scheme) },
        },
      ];
    }
    if (scheme.parameters.length === 0) {
      const message = `The scheme ${quote(scheme.name)} is left out, and so is each use of it: it has no parameter.`;
      this.context.warn(scheme, 'name', message, "Add a 'param' under 'requires authorization'.");
    }
    // HTTP ignores its case, but generators compare it with lower-case words.
    const word = httpSchemeOf(scheme)?.toLowerCase();
    const bearerFormat = word === 'bearer' ? settingOf(scheme, 'bearerFormat') : undefined;
    return this.context.project.parametersOf(scheme).map((parameter) => ({
      ...(word
        ? { type: 'http', scheme: word, bearerFormat }
        : { type: 'apiKey', name: parameter.name, in: parameter.in }),
      description: joinParagraphs([description, describe(parameter)]),
      ...this.context.extensionsOf(parameter.declaration),
    }));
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
