import { readdirSync, readFileSync } from 'node:fs';
import { sampleBodyOf } from '../../src/semantics/samples/sample.js';
import { typeNamed } from './projects.js';

export const PAGES = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];

export const textOf = (page) => readFileSync(page, 'utf8');

/** A page's fenced blocks. The words after a block's language say what it shows. */
export function blocksOf(page) {
  return [...textOf(page).matchAll(/^```(\w*) ?(.*?)\n(.*?)^```/gms)].map(
    ([, language, label, code]) => ({ language, label, code }),
  );
}

/** What a label stands for: `model`, a structure's name, or a method's name and `request` or a status. */
export function outputFor(label, project) {
  const [name, which] = label.split(' ');
  if (name === 'model') return project.model;
  if (!which) return sampleBodyOf(project.payloadOf(typeNamed(project, name)), false, project);
  const methods = project.model.resourceAPIs[0].resources.flatMap((resource) => resource.methods);
  const { request, responses } = project.endpointOf(methods.find((method) => method.name === name));
  const message =
    which === 'request'
      ? request
      : responses.find(({ statusCode }) => statusCode === Number(which));
  return sampleBodyOf(message.payload, message === request, project);
}
