// Nothing that the plain JSON holds is forgotten on its way to the resolved model.
import { expect, test } from 'vitest';
import { SEVERITIES } from '../../../src/diagnostics/codes.js';
import { blocks } from '../../../src/generated/grammar.js';
import { toResolvedModel } from '../../../src/resolved.js';
import { read } from '../../../src/syntax/read.js';
import { example, VALID_SOURCES } from '../../support/models.js';
import { projectOf } from '../../support/projects.js';

const EXCEPTIONS = {
  Model: 'no model lacks it',
  SchemeType: 'no scheme lacks it',
  Import: 'it changes only what names mean',
  AutoRealizations: 'rule files are not applied',
  RuleFile: 'rule files are not applied',
};

// The statements that no other source has in a model without errors.
const RAREST = `rapidModel Zoo
	extensions
		x-owner : "keepers"
	resourceAPI Gate
		secured by
			Login
				scopes
					read
		collectionResource Pens type Pen
			URI /pens
				matrixParam size type int
			collectionParam page type int
			all properties excluding
				name
			mediaTypes
				text/csv
			externalExample "pens.csv"
			method GET
		default objectResource One type Pen
			all properties
			including name!
			excluding no
			referenceLink > next
				targetResource Other
				linkDescriptor Other.Named
				linkRelation next
		objectResource Other type Pen
			default linkDescriptor Numbered no
			linkDescriptor Named name
	dataModel Animals
		structure Pen
			no : int
			name : string
				length 3
			next : reference Pen
			dataExample '''{}'''
	securitySchemesLibrary Access
		securityScheme Login
			type oauth2
			scopes
				read
`;

async function resolvedText(source) {
  const project = await projectOf(
    { 'main.rapid': source, 'common.rapid': example('common') },
    { ignore: Object.keys(SEVERITIES) },
  );
  const isSound = project.diagnostics.every(({ severity }) => severity !== 'error');
  return isSound ? JSON.stringify(toResolvedModel(project)) : undefined;
}

test('taking out any kind of statement changes the resolved model of some source', async () => {
  const idle = new Set([...blocks.values()].flat());
  for (const source of [RAREST, ...VALID_SOURCES]) {
    const whole = await resolvedText(source);
    const statements = [];
    if (whole)
      read(source, { isTreeOnly: true }).tree.forEachBelow((each) => statements.push(each));
    for (const { rule, doc, extent } of statements) {
      if (!idle.has(rule)) continue;
      const rest = await resolvedText(
        source.slice(0, (doc ?? extent).start) + source.slice(extent.end),
      );
      if (rest && rest !== whole) idle.delete(rule);
    }
  }
  expect([...idle].sort()).toEqual(Object.keys(EXCEPTIONS).sort());
});
