import { ApiError } from '../../../protocol/errors.js';
import type { ExportFormat } from '../../export/formats.js';
import { toStream } from '../../export/stream.js';
import { RequestParameters } from '../../routes/parameters.js';
import { contentDisposition } from '../../routes/replies.js';
import type { Call } from '../../routes/route.js';

const BYTE_ORDER_MARK = '\ufeff';

/** The names of v1 under which the writers read these settings. */
const SETTING_NAMES = { delimiter: 'csv_separator', use_labels: 'use_labels_for_header' };

export function chooseFormat<Format>({ segments }: Call, formats: Readonly<Record<string, Format>>): Format {
  const name = segments.format?.toLowerCase() ?? '';
  if (Object.hasOwn(formats, name)) return formats[name]!;
  throw new ApiError(
    'bad-request',
    `There is no export "${name}". The formats are ${Object.keys(formats).join(', ')}.`,
  );
}

/** Whatever is wrong with the request is refused before the first byte. */
export async function fileReply<Job extends object>(
  { parameters }: Call,
  { extension, mediaType, load }: ExportFormat<Job>,
  name: string,
  job: Job,
): Promise<Response> {
  if (extension === 'csv') parameters.choice('delimiter', [';', ',', '|', '\t', '\\t']);
  const settings = Object.entries(SETTING_NAMES).map(([key, older]) => [older, parameters.text(key) ?? ''] as const);
  const chunks = (await load())({ ...job, parameters: new RequestParameters([...parameters.entries(), ...settings]) });
  const stream = toStream(
    extension === 'csv' && parameters.flag('with_bom', true) ? [[BYTE_ORDER_MARK], chunks] : [chunks],
  );

  const isCompressed = parameters.flag('compressed');
  const gzip = () => new CompressionStream('gzip') as ReadableWritablePair<Uint8Array, Uint8Array>;
  return new Response(isCompressed ? stream.pipeThrough(gzip()) : stream, {
    headers: {
      'Content-Type': isCompressed ? 'application/gzip' : mediaType,
      'Content-Disposition': contentDisposition(`${name}.${extension}${isCompressed ? '.gz' : ''}`),
    },
  });
}
