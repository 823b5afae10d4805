// The commands and their options. Each command's code loads only when it runs.
import { Command, InvalidArgumentError, Option, type OutputConfiguration } from 'commander';
import { version } from '../generated/version.js';
import { refusalToIgnore } from '../settings/ignore.js';
import type { ExitCode } from './exit.js';
import { JSON_EXTENSIONS, MODEL_EXTENSIONS } from './extensions.js';

const EXAMPLES = `
Examples:
  rapid-ml shop.rapid                        print a model as JSON
  rapid-ml shop.rapid -o shop.json           write it to a file
  rapid-ml models --out-dir build            convert a folder
  cat shop.rapid | rapid-ml - --compact      read standard input
  rapid-ml check models                      find errors, across imports
  rapid-ml fmt models --write                format them
  rapid-ml resolve shop.rapid                print JSON with every name resolved
  rapid-ml openapi shop.rapid -o api.yaml    export OpenAPI
  rapid-ml html shop.rapid -o api.html       write a reference page
  rapid-ml typescript shop.rapid -o src/api  generate TypeScript
  rapid-ml validate shop.json                check stored JSON

Settings come from the nearest rapid-ml.config.json, such as { "shortNames": true }.
Exit codes: 0 success; 1 errors in a model; 2 wrong usage, or a file cannot be read or written.`;

interface CommandModule<Arguments extends unknown[]> {
  run(...args: Arguments): Promise<ExitCode>;
}

const NO_LIMITS = ['--no-limits', 'read and export models of any size'] as const;

const IGNORE = [
  '--ignore <code>',
  'do not report this warning or ignorable error (may be repeated)',
  (code: string, codes: string[] = []): string[] => {
    const reason = refusalToIgnore(code);
    if (reason) throw new InvalidArgumentError(reason);
    return [...codes, code];
  },
] as const;

/** With the output's name forgotten, as in `-o *.rapid`, the first input would be overwritten. */
function notEndingIn(extensions: readonly string[]): (path: string) => string {
  return (path) => {
    const extension = extensions.find((each) => path.toLowerCase().endsWith(each));
    if (!extension) return path;
    throw new InvalidArgumentError(
      `It ends in ${extension}, so it may be one of the inputs. Give the output another name.`,
    );
  };
}

const notAModel = notEndingIn(MODEL_EXTENSIONS);

/** Adds the options of every command that reads models. */
function readingModels(command: Command): Command {
  return command
    .option(
      '--doc-tags',
      'read Javadoc and Swift-style tags in comments (the default, except for json)',
    )
    .option('--no-doc-tags', 'do not read tags, whether by default or because of the settings file')
    .option(...NO_LIMITS)
    .option(...IGNORE)
    .option('--strict', 'fail on warnings too');
}

function exporting(command: Command): Command {
  return readingModels(command).argument('<file>', 'a model, or - for standard input');
}

function exportingNames(command: Command): Command {
  return exporting(command)
    .option(
      '--short-names',
      'merge equal payloads, and name them after their structures where possible',
    )
    .option(
      '--no-short-names',
      'keep the long names, even if the settings file turns short ones on',
    );
}

export function createProgram(
  output: OutputConfiguration,
  setExitCode: (code: ExitCode) => void,
): Command {
  function lazily<Arguments extends unknown[]>(
    load: () => Promise<CommandModule<Arguments>>,
  ): (...args: Arguments) => Promise<void> {
    return async (...args) => setExitCode(await (await load()).run(...args));
  }

  const program = new Command('rapid-ml')
    .description('Turns RAPID-ML models into validated JSON.')
    .usage('[command] <file|folder|->... [options]')
    .version(version)
    // Otherwise the value in `-o -V` would be taken for the program's own flag.
    .enablePositionalOptions()
    .configureOutput(output)
    .exitOverride()
    .showHelpAfterError('Run rapid-ml --help to see how it is used.')
    .addHelpText('afterAll', EXAMPLES);

  readingModels(program.command('json', { isDefault: true }))
    .summary('convert models to JSON (the default; see rapid-ml json --help)')
    .description('convert models to JSON; this is the default, so the word "json" may be left out')
    .argument('<input...>', 'files, folders of .rapid and .zen files, or - for standard input')
    .option('-o, --output <file>', 'write to a file', notAModel)
    .addOption(
      new Option('--out-dir <folder>', 'write one file for each input')
        .argParser(notAModel)
        .conflicts('output'),
    )
    .option('--compact', 'print each model on one line')
    .option('--locations', 'add the source range of each element')
    .option('--with-file', 'add the path of its file to each model')
    .action(lazily(() => import('./commands/json.js')));

  readingModels(program.command('check'))
    .description('follow imports, resolve names, and report what is wrong')
    .argument('<input...>', 'files, folders, or - for standard input')
    .addOption(
      new Option('--format <format>', 'the format of the diagnostics')
        .choices(['text', 'json', 'github'])
        .default('text'),
    )
    .option('--lint', 'also warn about likely mistakes (the default)')
    .option('--no-lint', 'do not warn about likely mistakes')
    .option('--require-docs', 'fail on undocumented APIs, resources, methods, types and properties')
    .option(
      '--deny-tag <tag>',
      'fail on elements with this tag (may be repeated)',
      (tag: string, tags: string[] = []) => [...tags, tag],
    )
    .action(lazily(() => import('./commands/check.js')));

  exporting(program.command('resolve'))
    .description('export JSON with imports, inheritance and defaults written out')
    .option('-o, --output <file>', 'write to a file', notAModel)
    .option('--compact', 'print it on one line')
    .action(lazily(() => import('./commands/resolve.js')));

  exportingNames(program.command('openapi'))
    .description('export OpenAPI 3.1')
    .option('-o, --output <file>', 'write to a file: YAML if it ends in .yaml or .yml', notAModel)
    .addOption(
      new Option('--format <format>', 'the format of the document').choices(['json', 'yaml']),
    )
    .option('--api <name>', 'export only this API')
    .action(lazily(() => import('./commands/openapi.js')));

  exportingNames(program.command('html'))
    .description('write a reference page')
    .option('-o, --output <file>', 'write to a file', notAModel)
    .option('--title <text>', "the page's title")
    .action(lazily(() => import('./commands/html.js')));

  exportingNames(program.command('typescript'))
    .description('generate types, a client and test factories')
    .requiredOption('-o, --output <folder>', 'where the files go', notAModel)
    .option('--check', 'write nothing, and exit 1 if the files are out of date')
    .action(lazily(() => import('./commands/typescript.js')));

  program
    .command('fmt')
    .description('format models in the standard layout')
    .argument('<input...>', 'files, folders, or - for standard input')
    .option('--write', 'rewrite the files that are not formatted, and list them')
    .addOption(
      new Option(
        '--check',
        'list the files that are not formatted, and exit 1 if there are any',
      ).conflicts('write'),
    )
    .option(...NO_LIMITS)
    .option(...IGNORE)
    .action(lazily(() => import('./commands/fmt.js')));

  program
    .command('from-json')
    .description('write a JSON model as RAPID-ML')
    .argument('<json>', 'a file, or - for standard input')
    .option('-o, --output <file>', 'write to a file', notEndingIn(JSON_EXTENSIONS))
    .action(lazily(() => import('./commands/from-json.js')));

  program
    .command('lsp')
    .description('run the language server, for an editor')
    .option('--stdio', 'communicate over standard input and output (always on)')
    // Editors add flags of their own, such as --clientProcessId.
    .allowUnknownOption()
    .allowExcessArguments()
    .action(async () => (await import('./lsp/server.js')).serve());

  program
    .command('validate')
    .description('check stored JSON, plain or resolved, against its schema')
    .argument('<json...>', 'files, folders, or - for standard input')
    .action(lazily(() => import('./commands/validate.js')));

  program
    .command('schema')
    .description('print the JSON Schema')
    .option('--resolved', 'print the schema of the resolved model')
    .action(lazily(() => import('./commands/schema.js')));

  return program;
}
