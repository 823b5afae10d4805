// Usage: npm run bench [-- [--beside FOLDER] FILE…]
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { parse as parseGraphQL } from 'graphql';
import { parse } from 'rapid-ml';
import { editComments, format, stringify } from 'rapid-ml/format';
import { load } from 'rapid-ml/node';
import { formatOpenAPI, toOpenAPI } from 'rapid-ml/openapi';
import { toResolvedModel } from 'rapid-ml/resolved';
import { kilobytesOfParse, timeBeside } from './compare.mjs';
import { openInServer } from './editor.mjs';
import { generatedInputs, hugeComments, linkedModel } from './inputs.mjs';
import { importAndParse, inRounds, peakMegabytes, runNode, sideBySide } from './measure.mjs';
import { toSDL } from './sdl.mjs';

const COMMAND = 'dist/cli/main.js';
const scratch = mkdtempSync(join(tmpdir(), 'rapid-ml-bench-'));

function saved(name, text) {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

/** The model with its APIs and data models ten times over. */
function tenfold(text) {
  const { resourceAPIs, dataModels } = parse(text, { locations: true });
  const blocks = [...resourceAPIs, ...dataModels].map(({ location: { start, end } }) =>
    text.slice(start.offset - start.column + 1, end.offset),
  );
  // Going through bytes gives one flat string, as reading a file does.
  return Buffer.from(text + `\n${blocks.join('\n')}\n`.repeat(9)).toString();
}

function row(label, time, baseline, baselineName) {
  const ratio =
    baseline && `${(time / baseline).toFixed(2)}× ${baselineName} (${baseline.toFixed(1)} ms)`;
  console.log(`  ${label.padEnd(18)}${time.toFixed(1).padStart(7)} ms   ${ratio ?? ''}`.trimEnd());
}

async function measure(name, file) {
  const text = readFileSync(file, 'utf8');
  const sdl = Buffer.from(toSDL(parse(text))).toString();
  const large = tenfold(text);
  console.log(
    `\n${name}: ${Math.round(text.length / 1000)} KB; as SDL, ${Math.round(sdl.length / 1000)} KB`,
  );

  const ours = () => parse(text);
  const warm = await sideBySide(
    { ours, graphql: () => parseGraphQL(sdl) },
    { warmUps: 50, runs: 101 },
  );
  row('warm parse', warm.ours, warm.graphql, 'graphql-js');

  row('tenfold input', ...(await inRounds(() => parse(large), ours)), 'warm parse');
  const megabytes = peakMegabytes(COMMAND, saved('tenfold.rapid', large));
  console.log(
    `  ${'its peak memory'.padEnd(18)}${megabytes.toFixed(0).padStart(7)} MB   in the command`,
  );

  // Each export starts from the file, since a project remembers its payloads.
  const exportAs = (kind) => async () => {
    const { document } = toOpenAPI(await load(file));
    return kind && document && formatOpenAPI(document, kind);
  };
  const model = parse(text);
  const stages = {
    'parse with tags': () => parse(text, { docTags: true }),
    format: () => format(text),
    stringify: () => stringify(model),
    editComments: () => editComments(text, (old) => `New. ${old}`),
    load: () => load(file),
    '+ resolve': async () => toResolvedModel(await load(file)),
    '+ toOpenAPI': exportAs(),
    '+ as JSON': exportAs('json'),
    '+ as YAML': exportAs('yaml'),
  };
  for (const [label, stage] of Object.entries(stages)) {
    row(label, ...(await inRounds(stage, ours)), 'warm parse');
  }

  const server = await openInServer(
    COMMAND,
    file,
    text,
    parse(text, { locations: true }).location.start,
  );
  const editing = await sideBySide(
    { edit: server.editAndHover, load: stages.load },
    { warmUps: 30, runs: 51 },
  );
  server.close();
  row('edit and hover', editing.edit, editing.load, 'warm load');

  const whole = await sideBySide(
    {
      command: () => runNode(COMMAND, file),
      check: () => runNode(COMMAND, 'check', file),
      library: () => importAndParse(file),
      node: () => runNode('-e', '0'),
    },
    { warmUps: 2, runs: 21 },
  );
  row('import and parse', whole.library, whole.node, 'node -e 0');
  row('whole command', whole.command, whole.node, 'node -e 0');
  row('whole check', whole.check, whole.node, 'node -e 0');
}

async function measureWorkspace() {
  const folder = join(scratch, 'workspace');
  cpSync('examples', folder, { recursive: true });
  const text = readFileSync('examples/bikeshare.rapid', 'utf8');
  const others = 200 - readdirSync(folder).length;
  for (let index = 0; index < others; index++) saved(`workspace/${index}.rapid`, text);
  console.log('\nA workspace of 200 models');
  const { start } = parse(text, { locations: true }).location;
  const server = await openInServer(COMMAND, join(folder, '0.rapid'), text, start, folder);
  const { first } = await sideBySide({ first: server.search }, { warmUps: 0, runs: 1 });
  const { again } = await sideBySide({ again: server.search }, { warmUps: 0, runs: 11 });
  row('search again', again, first, 'the first');
  const behind = () => {
    for (let search = 0; search < 6; search++) server.abandonSearch();
    return server.editAndHover();
  };
  const hover = await sideBySide({ behind, lone: server.editAndHover }, { warmUps: 10, runs: 31 });
  server.close();
  row('hover after six', hover.behind, hover.lone, 'a lone one');
}

/** Loading and resolving should take ten times as long for ten times the output. */
async function measureResolving() {
  const [small, large] = [300, 3000].map((count) => {
    const file = saved(`linked-${count}.rapid`, linkedModel(count));
    return async () => toResolvedModel(await load(file));
  });
  const sizeOf = async (task) => JSON.stringify(await task()).length;
  const growth = (await sizeOf(large)) / (await sizeOf(small));
  console.log(`\nA resolved model with ${growth.toFixed(1)}× the JSON`);
  row('load and resolve', ...(await inRounds(large, small)), 'the small one');
}

async function measureHugeComments() {
  console.log('\nThe command under a 512 MB heap');
  for (const [name, make] of Object.entries(hugeComments)) {
    const file = saved('huge.rapid', make());
    const convert = () => runNode('--max-old-space-size=512', COMMAND, file);
    const { time } = await sideBySide({ time: convert }, { warmUps: 0, runs: 3 });
    row(name.padEnd(36), time);
  }
  const file = saved('huge.rapid', `/**\n${' * @see a\n'.repeat(99_000)} */\nrapidModel M\n`);
  for (const command of ['check', 'fmt']) {
    const run = () => runNode('--max-old-space-size=512', COMMAND, command, file);
    const { time } = await sideBySide({ time: run }, { warmUps: 0, runs: 3 });
    row(`${command}, on 99,000 tags`.padEnd(36), time);
  }
}

/** Editing should take ten times as long for a comment that is ten times the size. */
async function measureEditing() {
  const renamed = (text) => text.replaceAll('Acme', 'Zenith Marine');
  console.log('\nA rename in each of the 50,000 lines of one comment');
  const [small, large] = [5000, 50_000].map((count) => {
    const text = `/**\n${' * - An Acme line.\n'.repeat(count)} */\nrapidModel M\n`;
    return () => editComments(text, renamed, { docTags: true });
  });
  const times = await sideBySide({ large, small }, { warmUps: 2, runs: 11 });
  row('editComments', times.large, times.small, 'a tenth of it');
}

async function compare(folder, files) {
  console.log(`Its bundle of parse: ${kilobytesOfParse(folder).toFixed(1)} KB gzipped`);
  for (const file of files) {
    console.log(`\n${file}`);
    for (const [label, { ours, theirs }] of Object.entries(await timeBeside(folder, file)))
      row(label, ours, theirs, 'the other build');
  }
}

const { values, positionals: files } = parseArgs({
  options: { beside: { type: 'string' } },
  allowPositionals: true,
});

try {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
  console.log(`The bundle of parse: ${kilobytesOfParse('.').toFixed(1)} KB gzipped`);
  if (values.beside) {
    await compare(values.beside, files.length > 0 ? files : ['examples/clinic.rapid']);
  } else if (files.length > 0) {
    for (const file of files) await measure(file, file);
  } else {
    await measureHugeComments();
    await measureEditing();
    await measure('bikeshare', 'examples/bikeshare.rapid');
    for (const [name, text] of Object.entries(generatedInputs())) {
      await measure(name, saved(`${name}.rapid`, text));
    }
    await measureResolving();
    await measureWorkspace();
  }
} finally {
  rmSync(scratch, { recursive: true });
}
