// Writes a model's content as GraphQL SDL: the same types, members, methods and documentation.
const nameOf = (name) => name.replace(/\W/g, '_').replace(/^\d|^$|^(true|false|null)$/, '_$&');

function described({ documentation }, declaration) {
  if (!documentation) return declaration;
  const isBlock = documentation.includes('\n');
  const text = isBlock
    ? `"""\n${documentation.replaceAll('"""', '\\"""')}\n"""`
    : JSON.stringify(documentation);
  return `${text}\n${declaration}`;
}

const braced = (members) => (members.length > 0 ? ` {\n${members.join('\n')}\n}` : '');

function field(property) {
  const { min, max } = property.cardinality;
  const type = max === 1 ? nameOf(property.type) : `[${nameOf(property.type)}]`;
  return described(property, `  ${nameOf(property.name)}: ${type}${min > 0 ? '!' : ''}`);
}

function dataType(type) {
  const name = nameOf(type.name);
  if (type.kind === 'simpleType') return described(type, `scalar ${name}`);
  if (type.kind === 'structure')
    return described(type, `type ${name}${braced(type.properties.map(field))}`);
  const constants = type.constants.map((constant) =>
    described(constant, `  ${nameOf(constant.name)}`),
  );
  return described(type, `enum ${name}${braced(constants)}`);
}

function resourceType(resource) {
  const fields = resource.methods.flatMap((method) => {
    const parameters = [...resource.parameters, ...(method.request?.parameters ?? [])];
    const args = parameters.map((parameter) =>
      described(parameter, `${nameOf(parameter.name)}: String`),
    );
    const name = nameOf(method.name ?? method.httpMethod);
    return [
      described(
        method,
        `  ${name}${args.length ? `(${args.join('\n')})` : ''}: ${nameOf(resource.type)}`,
      ),
      ...method.responses.map((response) =>
        described(response, `  ${name}${response.statusCode ?? ''}: Int`),
      ),
    ];
  });
  return described(resource, `type ${nameOf(resource.name)}${braced(fields)}`);
}

export function toSDL(model) {
  return [
    described(model, `scalar ${model.name}`),
    ...model.resourceAPIs.flatMap((api) => api.resources.map(resourceType)),
    ...model.dataModels.flatMap((dataModel) => dataModel.types.map(dataType)),
  ].join('\n\n');
}
