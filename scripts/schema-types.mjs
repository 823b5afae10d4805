// Writes the schema as TypeScript types. General converters give neither read-only types nor one
// name for each definition, so this reads the subset of JSON Schema that the schemas use.

const comment = (schema, indent = '') => `${indent}/** ${schema.description} */\n`;

function typeOf(schema) {
  if (schema.$ref) return schema.$ref.split('/').pop();
  if ('const' in schema) return JSON.stringify(schema.const);
  if (schema.enum) return schema.enum.map((value) => JSON.stringify(value)).join(' | ');
  const alternatives = schema.oneOf ?? schema.anyOf;
  if (alternatives) return alternatives.map(typeOf).join(' | ');
  if (schema.type === 'array') return `readonly ${typeOf(schema.items)}[]`;
  return scalarType(schema.type);
}

function scalarType(type) {
  if (type === 'string' || type === 'boolean') return type;
  if (type === 'integer') return 'number';
  throw new Error(`The schema uses a type with no TypeScript form here: ${type}`);
}

function declaration(name, schema) {
  if (schema.additionalProperties !== false) {
    return `${comment(schema)}export type ${name} = ${typeOf(schema)};\n`;
  }
  const members = Object.entries(schema.properties).map(([key, value]) => {
    const optional = schema.required?.includes(key) ? '' : '?';
    return `${comment(value, '  ')}  readonly ${key}${optional}: ${typeOf(value)};\n`;
  });
  return `${comment(schema)}export interface ${name} {\n${members.join('')}}\n`;
}

export function schemaTypes(schema) {
  const definitions = Object.entries({ [schema.title]: schema, ...schema.$defs });
  return definitions.map(([name, definition]) => declaration(name, definition)).join('\n');
}
