// Writes a sample request as a command to copy into a shell. Text from the model is always in single quotes.
import { HTTP_TOKEN } from '../../model/security.js';
import type { SampleRequest } from '../../semantics/samples/request.js';
import type { SampleBody } from '../../semantics/samples/request-body.js';
import { printable, withoutControls } from '../../text/printable.js';

const quoted = (text: string): string => `'${withoutControls(text).replaceAll("'", "'\\''")}'`;

// To curl, `Name:` removes a header, and `Name;` sends it empty.
function headerOption([name, value]: readonly [string, string]): string[] {
  const line = value.trim() ? `${name}: ${printable(value)}` : `${name};`;
  // A valid header name has no @, which would make curl read a file.
  return HTTP_TOKEN.test(name) ? [`-H ${quoted(line)}`] : [];
}

function bodyOptions(body: SampleBody | undefined): string[] {
  if (!body) return [];
  if (body.kind === 'file') return ["--data-binary '@FILE'"];
  if (body.kind === 'text') return [`--data-raw ${quoted(body.text)}`];
  // In --form, a name with = in it would let the rest of the name choose a file to send.
  return body.parts.map(({ name, value }) =>
    value === undefined && !name.includes('=')
      ? `--form ${quoted(`${name}=@FILE`)}`
      : `--form-string ${quoted(`${name}=${value ?? ''}`)}`,
  );
}

export function curlFor({ method, url, headers, login, body, isDownload }: SampleRequest): string {
  const verb = { GET: body ? '-X GET ' : '', HEAD: '--head ' }[method] ?? `-X ${method} `;
  const options = bodyOptions(body);
  // curl refuses to print bytes to a terminal. A download must not overwrite the upload.
  const output = options.some((option) => option.endsWith("@FILE'")) ? 'OUTPUT' : 'FILE';
  return [
    `curl ${verb}${/[[\]{}]/.test(url) ? '--globoff ' : ''}${quoted(printable(url))}`,
    ...(login ? [`${login === 'digest' ? '--digest ' : ''}--user 'USER:PASSWORD'`] : []),
    ...headers.flatMap(headerOption),
    ...options,
    ...(isDownload ? [`--output ${output}`] : []),
  ].join(' \\\n  ');
}
