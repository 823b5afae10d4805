import { blocks, type StatementRule } from '../../generated/grammar.js';
import { findMismatch, type Mismatch } from '../../grammar/statements.js';
import { piecesOf } from '../scan/shape.js';
import { entryOf } from './cache.js';
import type { Template } from './template.js';

// Starting a match takes Ohm about as long as this many tokens do.
const COST_OF_A_MATCH = 5;
// To list what it expected, Ohm matches again and keeps more.
const COST_OF_A_MISMATCH = 3;

/**
 * Matches the statements of one file within a budget of tokens. Each new shape costs the same,
 * cached or not, so the result does not depend on earlier files. Past the budget, nothing matches.
 */
export class Matcher {
  private readonly templates = new Map<string, Template | null>();
  private readonly mismatches = new Map<string, Mismatch | undefined>();

  private lastParent: StatementRule | undefined;
  private lastShape = '';
  private lastTemplate: Template | undefined;

  constructor(private budget: number) {}

  get isOverBudget(): boolean {
    return this.budget < 0;
  }

  /** Matches a shape against what may stand under a `parent` statement. */
  match(parent: StatementRule, shape: string): Template | undefined {
    if (this.isOverBudget) return undefined;
    // Most lines are like the one before, and this spares them three lookups.
    if (shape !== this.lastShape || parent !== this.lastParent) {
      this.lastTemplate = this.lookUp(parent, shape);
      this.lastShape = shape;
      this.lastParent = parent;
    }
    return this.lastTemplate;
  }

  private lookUp(parent: StatementRule, shape: string): Template | undefined {
    const entry = entryOf(parent, shape);
    let template = this.templates.get(entry.key);
    if (template === undefined) {
      if (!blocks.has(parent) || !this.spend(entry.pieces.length + COST_OF_A_MATCH))
        return undefined;
      template = entry.template;
      this.templates.set(entry.key, template);
    }
    return template ?? undefined;
  }

  /** How far a shape that does not match gets, and what could have come next. */
  mismatch(parent: StatementRule, shape: string): Mismatch | undefined {
    const key = `${parent} ${shape}`;
    if (!this.mismatches.has(key) && blocks.has(parent)) {
      const pieces = piecesOf(shape);
      if (!this.spend(COST_OF_A_MISMATCH * (pieces.length + COST_OF_A_MATCH))) return undefined;
      this.mismatches.set(key, findMismatch(parent, pieces));
    }
    return this.mismatches.get(key);
  }

  fitsSomewhere(shape: string): boolean {
    return [...blocks.keys()].some((parent) => this.match(parent, shape));
  }

  private spend(cost: number): boolean {
    this.budget -= cost;
    return !this.isOverBudget;
  }
}
