import { DefaultResources } from './api/defaults.js';
import { Elements } from './elements.js';
import { Gaps } from './names/gaps.js';
import { Names } from './names/names.js';
import { References } from './names/references.js';
import { Suggester } from './names/suggest.js';
import type { SourceFile } from './source-file.js';
import { Constraints } from './types/constraints.js';
import { Properties } from './types/properties.js';
import { Types } from './types/types.js';

/** Everything that can be worked out about some files. Each part computes on demand. */
export interface Analysis {
  readonly elements: Elements;
  readonly names: Names;
  readonly suggester: Suggester;
  readonly gaps: Gaps;
  readonly types: Types;
  readonly properties: Properties;
  readonly constraints: Constraints;
  readonly references: References;
  readonly defaults: DefaultResources;
}

export function analyse(files: readonly SourceFile[]): Analysis {
  const elements = new Elements(files);
  const names = new Names(elements);
  const types = new Types(elements, names);
  const properties = new Properties(elements, types);
  return {
    elements,
    names,
    suggester: new Suggester(elements, names),
    gaps: new Gaps(names),
    types,
    properties,
    constraints: new Constraints(types, properties),
    references: new References(elements, names, types, properties),
    defaults: new DefaultResources(elements, names, types),
  };
}
