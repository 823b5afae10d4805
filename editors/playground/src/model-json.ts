export interface Model {
  readonly text: string;
  readonly docTags: boolean;
}

/** Reads a model from storage or from a link. Throws if the JSON is anything else. */
export function modelIn(json: string): Model {
  const { text, docTags } = JSON.parse(json);
  if (typeof text !== 'string') throw new TypeError('It holds no model.');
  return { text, docTags: docTags === true };
}
