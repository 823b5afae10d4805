import { type OpenAPIResult, toOpenAPI } from '../../emit/openapi/document.js';
import { formatOpenAPI } from '../../emit/openapi/format.js';
import { BAD_MODEL, type ExitCode, FINE, UsageError } from '../exit.js';
import { deliver, type ExportOptions, type Loaded, loadForExport, passes } from '../export.js';

export interface OpenAPICommandOptions extends ExportOptions {
  readonly api?: string;
  readonly format?: 'json' | 'yaml';
}

export async function run(path: string, options: OpenAPICommandOptions): Promise<ExitCode> {
  const loaded = await loadForExport(path, options);
  if (!loaded) return BAD_MODEL;
  const { project } = loaded;
  const { document, diagnostics } = exportAPI(loaded, options);
  if (!(await passes(loaded, diagnostics, options)) || !document) return BAD_MODEL;

  const format = options.format ?? (/\.ya?ml$/i.test(options.output ?? '') ? 'yaml' : 'json');
  await deliver(formatOpenAPI(document, format), project, options);
  return FINE;
}

function exportAPI(
  { project, settings: { shortNames } }: Loaded,
  { api, output }: OpenAPICommandOptions,
): OpenAPIResult {
  try {
    return toOpenAPI(project, { api, shortNames, output: output === '-' ? undefined : output });
  } catch (error) {
    throw error instanceof RangeError ? new UsageError(error.message) : error;
  }
}
