/** A way of writing, and what it becomes. Without a replacement, the language cannot say it. */
export type Habit = readonly [
  pattern: RegExp,
  replacement: string | ((...parts: string[]) => string) | undefined,
  note?: string,
];
