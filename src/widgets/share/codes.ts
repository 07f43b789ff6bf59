import { Query } from '../../protocol/query.js';
import type { Source } from '../context/sources.js';
import { writeLiteral, tag, type Attributes } from './markup.js';
import { shareableQuery } from './shareable-query.js';

export const FRAME_SIZES = {
  full: { width: '100%', height: 600 },
  large: { width: 800, height: 600 },
  medium: { width: 600, height: 450 },
  small: { width: 400, height: 300 },
};

export type FrameSize = keyof typeof FRAME_SIZES;

/** What can be shared of a view. A form that is absent is not offered. */
export interface ShareCodes {
  readonly link?: string;
  /** The page that an iframe is to show. */
  readonly frame?: { readonly address: string; readonly title: string };
  readonly widget?: string;
}

/** One dataset as widget code names it. */
interface SharedContext {
  readonly name: string;
  readonly source: Source;
  readonly datasetId: string;
  readonly query: Query;
  /** Another catalog of the portal. */
  readonly catalog?: string;
}

export function withoutCredentials(address: string): string {
  return address.replace(/^((?:https?:)?\/\/)?[^/?#]*@/i, '$1');
}

/** A name that markup accepts for a dataset's context. */
export function contextName(datasetId: string): string {
  const name = datasetId.toLowerCase().replace(/[^a-z0-9]/g, '');
  return /^(\d|data|x|$)|^(true|false|null|undefined|this)$/.test(name) ? `ctx${name}` : name;
}

export function iframeCode({ address, title }: NonNullable<ShareCodes['frame']>, size: FrameSize): string {
  return tag('iframe', { src: address, title, ...FRAME_SIZES[size], frameborder: 0, allow: 'fullscreen' });
}

/** All that another page needs: the script, the contexts with their sources, and the widgets' markup inside them. */
export function widgetCode(script: string, contexts: readonly SharedContext[], widgets: string): string {
  const names = { context: contexts.map(({ name }) => name).join() };
  const attributes = contexts.reduce<Attributes>((all, context) => ({ ...all, ...attributesOf(context) }), names);
  return `${tag('script', { src: withoutCredentials(script) })}\n${tag('ods-dataset-context', attributes, [widgets])}`;
}

function attributesOf({ name, source, datasetId, query, catalog }: SharedContext): Attributes {
  const parameters = shareableQuery(query);
  return {
    [`${name}-${source.kind}`]: withoutCredentials(source.location),
    [`${name}-source`]: catalog,
    [`${name}-dataset`]: datasetId,
    [`${name}-parameters`]: parameters.keys().length > 0 ? writeLiteral(parameters.toParameters()) : undefined,
  };
}
