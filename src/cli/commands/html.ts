import { type HTMLOptions, toHTML } from '../../emit/html/page.js';
import { BAD_MODEL, type ExitCode, FINE } from '../exit.js';
import { deliver, type ExportOptions, loadForExport } from '../export.js';

export async function run(path: string, options: ExportOptions & HTMLOptions): Promise<ExitCode> {
  const loaded = await loadForExport(path, options);
  if (!loaded) return BAD_MODEL;
  const { project, settings } = loaded;
  const page = toHTML(project, { title: options.title, shortNames: settings.shortNames });
  await deliver(page, project, options);
  return FINE;
}
