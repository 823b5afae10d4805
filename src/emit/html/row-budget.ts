import type { ObjectPayload } from '../../semantics/views.js';
import { weightOf } from '../text-weight.js';

/** Limits the rows of tables that the page repeats. Long text counts as several rows. */
export class RowBudget {
  constructor(private rowsLeft: number) {}

  /** Whether there is still room for a payload's table. */
  take({ fields }: ObjectPayload): boolean {
    if (this.rowsLeft < 0) return false;
    for (const { property, constraints } of fields)
      this.rowsLeft -=
        1 + weightOf(property.documentation, property.declaration.docTags, constraints);
    return this.rowsLeft >= 0;
  }
}
