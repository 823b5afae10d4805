/** A form from another language, and its RAPID-ML form. Without a replacement, there is none. */
export type Habit = readonly [
  pattern: RegExp,
  replacement: string | ((...parts: string[]) => string) | undefined,
  note?: string,
];
