import { expect } from 'vitest';

export function expectSoundAnchors(page) {
  const ids = [...page.matchAll(/<\w+ [^<>]*?\bid="(.*?)"/g)].map(([, id]) => id);
  const targets = [...page.matchAll(/ href="#(.*?)"/g)].map(([, id]) => id);
  expect(new Set(ids).size).toBe(ids.length);
  expect(targets.filter((target) => !ids.includes(target))).toEqual([]);
}

const ATTACK = '</script></title><img src=x onerror=alert(1)> \\" onclick=\\"alert(1)';

/** A model with markup in every place that takes free text. */
export const HOSTILE = `/** ${ATTACK} [a](javascript:alert(1)) ![b](https://images.example/b.png) [c](#nowhere) \x1b[2J
@deprecated ${ATTACK} */
rapidModel Zoo
	title "${ATTACK}"
	resourceAPI Gate baseURI "javascript:${ATTACK}" version "${ATTACK}"
		objectResource "${ATTACK}" type Pen
			URI "${ATTACK}"
			mediaTypes "${ATTACK}"
			example '''${ATTACK}'''
			method GET
				request
					param "${ATTACK}" type string
						default "${ATTACK}"
		linkRelation keeper specURL "javascript:alert(1)"
	dataModel Animals
		structure Pen
			"${ATTACK}" : reference Pen
		structure "${ATTACK}" extends Pen
			a : string
				regex "${ATTACK}"
			extensions
				"${ATTACK}" : "${ATTACK}"
`;
