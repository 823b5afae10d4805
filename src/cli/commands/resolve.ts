import { toResolvedModel } from '../../emit/resolved/document.js';
import { toJSONText } from '../../text/json.js';
import { BAD_MODEL, type ExitCode, FINE } from '../exit.js';
import { deliver, type ExportOptions, loadForExport } from '../export.js';

export interface ResolveOptions extends ExportOptions {
  readonly compact?: boolean;
}

export async function run(path: string, options: ResolveOptions): Promise<ExitCode> {
  const loaded = await loadForExport(path, options);
  if (!loaded) return BAD_MODEL;
  const { project } = loaded;
  await deliver(toJSONText(toResolvedModel(project), options.compact), project, options);
  return FINE;
}
