import { account, type AccountApi } from '../../client/account-api.js';
import { ACCOUNT_PATH, hasAccounts, type Session } from '../../protocol/account.js';
import { ApiError } from '../../protocol/errors.js';
import { datasetPath } from '../../protocol/pages.js';
import type { AnyContext } from '../context/declarations.js';
import { frameAround, linkerUnder } from '../context/page-links.js';
import { clientOf } from '../context/sources.js';

export interface OpenSession extends Session {
  readonly api: AccountApi;
  /** The portal's, with a final slash. */
  readonly address: string;
  /** False on a static site or a vendor's portal, where nobody would receive a form. */
  readonly hasAccounts: boolean;
  /** The address of the sign-in page, which then leads back to this one. */
  readonly signInLink: () => string;
}

/** Who is signed in to a context's portal. */
export async function openSession(element: Element, context: AnyContext, signal: AbortSignal): Promise<OpenSession> {
  const { source } = context;
  const client = await clientOf(source, context.settings.access);
  const api = account(client);
  const dataset = context.type === 'dataset' ? context.dataset : undefined;
  const session = dataset && !hasAccounts(dataset) ? undefined : await api.session({ signal }).catch(unlessAbsent);
  const linkTo =
    frameAround(element)?.linkTo ?? linkerUnder(source.kind === 'domain' ? client.address : source.location);
  const signInLink = () => {
    // The cookie will not count on another site's page, so its reader is sent to the portal's own.
    const isElsewhere = new URL(linkTo('./')).origin !== location.origin;
    if (isElsewhere && dataset) return linkTo(datasetPath(dataset.datasetid));
    return linkTo(ACCOUNT_PATH, new URLSearchParams({ next: location.href }).toString());
  };
  return {
    api,
    signInLink,
    address: client.address,
    user: session?.user ?? null,
    hasAccounts: session?.user !== undefined,
  };
}

/** Passes over the failure of a portal that lacks a path, which it may answer with a web page. */
export function unlessAbsent(error: unknown): undefined {
  if (!(error instanceof ApiError && ['not-found', 'bad-reply'].includes(error.kind))) throw error;
}

/** The page to go back to after signing in. Another site's would make the portal a stepping stone for phishing. */
export function nextAddress(address: string): string | undefined {
  const next = new URLSearchParams(/\?([^#]*)/.exec(address)?.[1]).get('next');
  const target = next && URL.canParse(next, address) ? new URL(next, address) : undefined;
  const own = new URL(address);
  return target?.origin === own.origin && target.protocol === own.protocol ? target.href : undefined;
}
