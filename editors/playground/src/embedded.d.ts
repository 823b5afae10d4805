// The build supplies these.
declare module 'embedded:examples' {
  /** The text of each example, by file name. */
  const examples: Readonly<Record<string, string>>;
  export default examples;
}

declare module 'embedded:worker' {
  const code: string;
  export default code;
}

declare module 'embedded:frameScript' {
  const code: string;
  export default code;
}
