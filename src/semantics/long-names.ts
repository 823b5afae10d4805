// Every element is filed and looked up under a full name, which repeats the names around it.
// One huge name above many elements would therefore take minutes and gigabytes.
import type { DataType, RapidModel, Resource, SecurityScheme } from '../model/types.js';
import { CHARACTERS_FOR_EACH_PROPERTY } from '../syntax/options.js';

// No real full name is this long, so real models count nothing, however large they are.
const LONG_NAME = 1000;

type Member = DataType | Resource | SecurityScheme;

function partsIn(member: Member): number {
  if ('methods' in member) return member.methods.length + member.parameters.length;
  return member.kind === 'structure' ? member.properties.length : 0;
}

/** How much the repeats of long names count towards `maxExpansion`. */
export function expansionOfNames(model: RapidModel): number {
  const library = model.securitySchemesLibrary;
  const groups: (readonly [string, readonly Member[]])[] = [
    ...model.dataModels.map(({ name, types }) => [name, types] as const),
    ...model.resourceAPIs.map(({ name, resources }) => [name, resources] as const),
    [library?.name ?? '', library?.securitySchemes ?? []],
  ];
  const ofModel = (model.namespace?.length ?? 0) + model.name.length;
  let characters = 0;
  const repeat = (length: number, times: number): void => {
    if (length >= LONG_NAME) characters += length * times;
  };
  repeat(ofModel, groups.length - 1);
  for (const [name, members] of groups) {
    repeat(ofModel + name.length, members.length);
    for (const member of members)
      repeat(ofModel + name.length + member.name.length, partsIn(member));
  }
  return characters / CHARACTERS_FOR_EACH_PROPERTY;
}
