import type { ModelNode, RapidModel } from '../../model/types.js';
import { memo } from '../../semantics/memo.js';
import type { Project } from '../../semantics/project.js';
import { sampleBodyOf } from '../../semantics/samples/sample.js';
import type { ObjectPayload, Payload, Primitive } from '../../semantics/views.js';
import { Namer, nameAll, reachableFrom, type StandInFor, usedBy } from '../definitions.js';
import { Calls } from './calls.js';
import { type Content, html, type Markup } from './markup.js';
import { RowBudget } from './row-budget.js';

const PREFIXES: Partial<Record<ModelNode['kind'], string>> = {
  resourceAPI: 'api',
  objectResource: 'resource',
  collectionResource: 'resource',
  method: 'method',
  dataModel: 'data',
  primitiveProperty: 'property',
  referenceProperty: 'property',
  securitySchemesLibrary: 'security',
  securityScheme: 'scheme',
};

const MOST_REPEATED_ROWS = 20_000;
const MOST_NESTED_ROWS = 5000;
const MOST_SAMPLE_CHARACTERS = 4_000_000;

const asFragment = (name: string): string =>
  name.replace(/[^\w.-]/gu, (sign) => `~${sign.codePointAt(0)?.toString(16)}~`);

/** Knows what is on the page and where. An anchor depends on its element's name, not its position. */
export class Site {
  /** The payloads that differ from their structure, and so have sections of their own. */
  readonly payloads: ReadonlyMap<ObjectPayload, string>;
  readonly calls: Calls;
  readonly repeatedRows = new RowBudget(MOST_REPEATED_ROWS);
  readonly nestedRows = new RowBudget(MOST_NESTED_ROWS);
  private readonly anchors = new Map<object, string>();
  private readonly namer = new Namer(asFragment);
  private sampleCharacters = 0;
  private readonly shownInRequests = new Set<ObjectPayload>();
  private readonly shownInResponses = new Set<ObjectPayload>();

  constructor(
    readonly project: Project,
    readonly model: RapidModel,
    private readonly standInFor: StandInFor,
  ) {
    this.calls = new Calls(model, project);
    const definitions = reachableFrom(usedBy(model.resourceAPIs, project), project, standInFor);
    const names = nameAll(definitions, new Namer((name) => name), project, standInFor);
    this.payloads = new Map(
      definitions.flatMap((each) =>
        each.kind === 'object' && differs(each)
          ? [[each, names.get(each) ?? each.name] as const]
          : [],
      ),
    );
  }

  anchorOf(target: ModelNode | ObjectPayload): string {
    return memo(this.anchors, target, () => {
      if (target.kind === 'object')
        return this.namer.qualify(`payload-${this.payloads.get(target)}`);
      const unnamed = target.kind === 'method' && !target.name ? `.${target.httpMethod}` : '';
      const fullName = this.project.fullNameOf(target) + unnamed;
      const name = this.isImported(target)
        ? fullName
        : fullName.slice(this.project.fullNameOf(this.model).length + 1);
      return this.namer.qualify(`${PREFIXES[target.kind] ?? 'type'}-${name}`);
    });
  }

  isImported(node: ModelNode): boolean {
    const parent = this.project.parentOf(node);
    return parent ? this.isImported(parent) : node !== this.model;
  }

  shows(node: ModelNode): boolean {
    return !('methods' in node && this.isImported(node));
  }

  /** A link to an element. Primitives and the resources of imported APIs are not on the page. */
  link(
    target: (ModelNode & { name?: string }) | Primitive | undefined,
    label: Content = target?.name,
  ): Markup {
    if (!target || target.kind === 'primitive' || !this.shows(target)) return html`${label}`;
    return html`<a href="#${this.anchorOf(target)}">${label}</a>`;
  }

  /** The payload that the page shows for this one. */
  readonly shown = (payload: ObjectPayload): ObjectPayload =>
    this.standInFor(payload.sameAs ?? payload);

  payloadLink(payload: ObjectPayload): Markup {
    const own = this.shown(payload);
    const name = this.payloads.get(own);
    return name === undefined
      ? this.link(own.structure)
      : html`<a href="#${this.anchorOf(own)}">${name}</a>`;
  }

  /** A sample body, or nothing once the page has reached its limit for samples. */
  sampleOf(payload: Payload, isRequest: boolean): unknown {
    if (this.sampleCharacters > MOST_SAMPLE_CHARACTERS) return undefined;
    const sample = sampleBodyOf(payload, isRequest, this.project, this.shown);
    this.sampleCharacters += JSON.stringify(sample).length;
    return sample;
  }

  /** True only the first time that it is asked about a payload, in requests and in responses. */
  isNew(payload: ObjectPayload, isRequest: boolean): boolean {
    const shown = isRequest ? this.shownInRequests : this.shownInResponses;
    const isNew = !shown.has(payload);
    shown.add(payload);
    return isNew;
  }
}

function differs(payload: ObjectPayload): boolean {
  if (payload.role === 'message') return false;
  return payload.role !== 'structure' || payload.fields.some((field) => field.target);
}
