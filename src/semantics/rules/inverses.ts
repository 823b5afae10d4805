import type { ReferenceProperty } from '../../model/types.js';
import { quote } from '../../text/printable.js';
import type { Rule } from './rule.js';

export const inversesAgree: Rule = ({ references, report, cite }) => ({
  referenceProperty(reference) {
    if (reference.inverse === undefined) return;
    const inverse = references.resolve<ReferenceProperty>(reference, 'inverse');
    if (!inverse) return;
    const other = (): string => `${quote(inverse.name)} (${cite([inverse, 'name'], reference)})`;

    // An inverse that names nothing at all has its own error.
    const named = references.resolve<ReferenceProperty>(inverse, 'inverse');
    if (inverse.inverse === undefined || (named && named !== reference)) {
      const message = `${other()} does not name ${quote(reference.name)} as its inverse in turn.`;
      report('inverse-mismatch', [reference, 'inverse'], message);
    }

    const [own, opposite] = reference.containing
      ? (['containing', 'container'] as const)
      : (['container', 'containing'] as const);
    if (reference[own] && !inverse[opposite]) {
      const message = `${quote(reference.name)} is '${own}', so its inverse ${other()} must be '${opposite}'.`;
      report('containment-mismatch', [reference, 'inverse'], message);
    }
  },
});
