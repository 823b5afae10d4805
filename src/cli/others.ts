// Every command but `json`. They are bundled apart, so that a plain conversion need not scan them.
export const COMMANDS = {
  check: () => import('./commands/check.js'),
  openapi: () => import('./commands/openapi.js'),
  html: () => import('./commands/html.js'),
  typescript: () => import('./commands/typescript.js'),
  fmt: () => import('./commands/fmt.js'),
  fromJSON: () => import('./commands/from-json.js'),
  validate: () => import('./commands/validate.js'),
  schema: () => import('./commands/schema.js'),
};
