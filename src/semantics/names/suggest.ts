import type { Structure } from '../../model/types.js';
import { closest } from '../../text/closest.js';
import { type Elements, fullNameOf } from '../elements.js';
import type { ValueType } from '../views.js';
import { PRIMITIVES } from './built-ins.js';
import { type Category, type Names, sole } from './names.js';

const lastPartOf = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

/** Finds spellings that work, for names that do not. */
export class Suggester {
  constructor(
    private readonly elements: Elements,
    private readonly names: Names,
  ) {}

  /** The working spelling of the element with this name, or else of one with a name like it. */
  suggest(name: string, from: object, category: Category): string | undefined {
    const visible = this.visibleFrom(from, category);
    const word = lastPartOf(name);
    const builtIns = category === 'valueType' ? [...PRIMITIVES.keys()] : [];
    const words = new Set([...builtIns, ...visible.map(([fullName]) => lastPartOf(fullName))]);
    const likeliest = words.has(word) ? word : closest(word, words)[0];
    if (likeliest === undefined || builtIns.includes(likeliest)) return likeliest;
    const match = visible.find(([fullName]) => lastPartOf(fullName) === likeliest);
    return match && this.spellingOf(match[0], match[1], from, category);
  }

  /**
   * Every element of a category that can be named at `from`, by its shortest spelling there that
   * starts with `prefix`.
   */
  spellings(from: object, category: Category, prefix = ''): Map<string, object> {
    const entries = this.visibleFrom(from, category).flatMap(([fullName, target]) => {
      const spelling = this.spellingOf(fullName, target, from, category, prefix);
      return spelling === undefined ? [] : [[spelling, target] as const];
    });
    return new Map(entries);
  }

  /** How a type can be written at `from`. Without an import for it, only its full name is known. */
  spellingOfType(type: ValueType | Structure, from: object): string {
    if (type.kind === 'primitive') return type.name;
    const fullName = fullNameOf(this.elements.of(type));
    const category = type.kind === 'structure' ? 'structure' : 'valueType';
    return this.spellingOf(fullName, type, from, category) ?? fullName;
  }

  /** The shortest ending of a full name that finds its element, with or after a prefix. */
  private spellingOf(
    fullName: string,
    target: object,
    from: object,
    category: Category,
    prefix = '',
  ): string | undefined {
    const parts = fullName.split('.');
    return parts
      .map((_, index) => parts.slice(-index - 1).join('.'))
      .map((ending) => (ending.startsWith(prefix) ? ending : prefix + ending))
      .find((spelling) => sole(this.names.find(spelling, from, category)) === target);
  }

  private visibleFrom(from: object, category: Category): [string, object][] {
    const { file } = this.elements.of(from);
    const files = new Set([file, ...file.loadedImports.map(([, imported]) => imported)]);
    return [...files].flatMap((each) => [...this.names.declaredIn(each, category)]);
  }
}
