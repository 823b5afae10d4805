import type { RapidModel } from '../../model/types.js';
import type { SourceWriter } from '../source-writer.js';
import { dotted, id, quoted } from '../spelling.js';
import { writeAPI } from './api.js';
import { writeDataModel, writeTitle } from './data.js';
import { writeLibraries } from './libraries.js';

export function writeModel(model: RapidModel, out: SourceWriter): void {
  if (model.namespace !== undefined) out.line(['namespace', dotted(model, 'namespace')]);
  if (model.imports.length > 0) out.blankLine();
  for (const entry of model.imports) {
    const alias = entry.alias !== undefined && `as ${id(entry, 'alias')}`;
    out.line(['import', dotted(entry, 'name'), 'from', quoted(entry.from), alias]);
  }
  out.blankLine();
  out.element(model, ['rapidModel', id(model, 'name')], () => {
    writeTitle(model, out);
    out.extensions(model.extensions);
    for (const part of [...model.resourceAPIs, ...model.dataModels]) {
      out.blankLine();
      if (part.kind === 'resourceAPI') writeAPI(part, out);
      else writeDataModel(part, out);
    }
    writeLibraries(model, out);
  });
}
