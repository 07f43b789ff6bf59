import type { Dataset } from '../../protocol/dataset.js';
import { ApiError } from '../../protocol/errors.js';
import type { Arrival, Gate } from '../backend.js';
import type { Portal, PortalView } from '../portal/portal.js';
import { RequestParameters, readBody } from '../routes/parameters.js';
import { asApiError, errorReply } from '../routes/replies.js';
import type { Call, Route } from '../routes/route.js';
import { dispatch } from '../routes/router.js';
import { HOUR } from '../table/calendar.js';
import { CallerView, type Sources } from './access/view.js';
import { identify } from './identity/identify.js';
import { isFromBrowser } from './identity/other-sites.js';
import { PasswordCheck } from './identity/password-check.js';
import { Sessions } from './identity/sessions.js';
import { Users, type User } from './identity/users.js';
import { PushedRecords } from './push/pushed-records.js';
import type { AccountRoute } from './routes/account-call.js';
import { ACCOUNT_ROUTES } from './routes/account-routes.js';
import type { Services } from './services.js';
import { Store, type Journal } from './state/store.js';
import { sweep } from './state/sweep.js';
import { Counters } from './usage/counters.js';
import { Popularity } from './usage/popularity.js';
import { DailyQuotas, secondsUntil } from './usage/quotas.js';

const CATALOGS_KEPT = 16;

export interface AccountsOptions {
  /** Without one, nothing can be written. */
  readonly journal?: Journal;
  /** The accounts as they are now. It is called for every request, so that a removal counts at once. */
  readonly users?: () => Promise<Users>;
  /** For a backend in a browser, which has no cookies. */
  readonly keepsCookie?: boolean;
}

type Parts = Pick<Call, 'parameters' | 'segments'>;

/** The gate of a portal with accounts. Every request is identified here, counted, and given its caller's view. */
export class Accounts implements Gate {
  readonly #services: Omit<Services, 'users'>;
  readonly #users: () => Promise<Users>;
  readonly #sources: Sources;
  readonly #counters: readonly Counters[];
  readonly #quotas: DailyQuotas;
  readonly #popularity: Popularity;
  #catalogs: (readonly Dataset[])[] = [];
  #sweptAt = 0;

  constructor(
    files: Portal,
    { journal, users = () => Promise.resolve(new Users()), keepsCookie }: AccountsOptions = {},
  ) {
    const store = new Store(journal);
    const [calls, popularity] = [new Counters(store, 'calls'), new Counters(store, 'popularity')];
    const pushed = new PushedRecords(store);
    this.#services = {
      files,
      store,
      pushed,
      passwords: new PasswordCheck(),
      sessions: new Sessions(store, keepsCookie),
    };
    this.#users = users;
    this.#counters = [calls, popularity];
    this.#quotas = new DailyQuotas(calls);
    this.#popularity = new Popularity(popularity, store.isWritable);
    const reuse = (catalog: readonly Dataset[]) => this.#reuse(catalog);
    this.#sources = { files, pushed, describe: this.#popularity.describe, reuse };
  }

  /** Whether anyone can sign in. */
  get isWritable(): boolean {
    return this.#services.store.isWritable;
  }

  answer(routes: readonly Route[], arrival: Arrival): Promise<Response> {
    return dispatch([...routes, ...ACCOUNT_ROUTES], arrival.request, (route, parts) => {
      const answering =
        'serve' in route ? this.#serveAccount(route, arrival, parts) : this.#serveData(route, arrival, parts);
      return answering.catch((error: unknown) => refusal(error, route, arrival.request));
    });
  }

  /** For a page. Rejects as the API would refuse its visitor. */
  async viewFor(arrival: Arrival): Promise<PortalView> {
    const parameters = new RequestParameters(new URL(arrival.request.url).searchParams);
    return this.#admit((await identify(arrival, parameters, await this.#currentServices()))?.user);
  }

  /** Saves the counts of calls and views. A host calls it every few seconds, and before it stops. */
  async save(): Promise<void> {
    const { store, users } = await this.#currentServices();
    if (!store.isWritable) return;
    const isSweepDue = Date.now() - this.#sweptAt > HOUR;
    if (isSweepDue) this.#sweptAt = Date.now();
    await store.write(() => [
      ...this.#counters.flatMap((counters) => counters.takeChanges()),
      ...(isSweepDue ? sweep(store, users) : []),
    ]);
  }

  async #serveData(route: Route, arrival: Arrival, parts: Parts): Promise<Response> {
    const services = await this.#currentServices();
    const credentials = route.readsBody ? await withFormBody(arrival.request, parts.parameters) : parts.parameters;
    const user = (await identify(arrival, credentials, services))?.user;
    const call = { ...arrival, ...parts, portal: await this.#admit(user) };

    const allowance = this.#quotas.spend((await services.files.settings()).quotas, user, arrival.address);
    const response = allowance.refusal ?? (await Promise.resolve(call).then(route.handle).catch(errorReply));
    if (response.ok) this.#popularity.note(route, call, user?.id ?? arrival.address);
    for (const [name, value] of Object.entries(allowance.headers)) response.headers.set(name, value);
    // A file may be kept by the browser, but by no cache that serves others too.
    if (response.headers.has('Cache-Control')) response.headers.append('Cache-Control', 'private');
    return response;
  }

  async #serveAccount(route: AccountRoute, arrival: Arrival, parts: Parts): Promise<Response> {
    const services = await this.#currentServices();
    const caller = route.checksCredentials ? undefined : await identify(arrival, parts.parameters, services);
    return route.serve({ ...arrival, ...parts, services, caller, view: () => this.#admit(caller?.user) });
  }

  async #admit(user: User | undefined): Promise<PortalView> {
    const settings = await this.#services.files.settings();
    if (settings.private && !user)
      throw new ApiError('unauthorized', 'This portal is private. Sign in, or send an API key.');
    return new CallerView(this.#sources, user);
  }

  async #currentServices(): Promise<Services> {
    return { ...this.#services, users: await this.#users() };
  }

  #reuse(catalog: readonly Dataset[]): readonly Dataset[] {
    const isSame = (other: readonly Dataset[]) =>
      other.length === catalog.length && other.every((dataset, index) => dataset === catalog[index]);
    const kept = this.#catalogs.find(isSame) ?? catalog;
    this.#catalogs = [kept, ...this.#catalogs.filter((other) => other !== kept)].slice(0, CATALOGS_KEPT);
    return kept;
  }
}

/** A token may come in a form, which a route that reads the body itself has yet to look at. */
async function withFormBody(request: Request, parameters: RequestParameters): Promise<RequestParameters> {
  if (!request.headers.get('Content-Type')?.includes('x-www-form-urlencoded')) return parameters;
  return new RequestParameters([...parameters.entries(), ...new URLSearchParams(await readBody(request.clone()))]);
}

async function refusal(thrown: unknown, route: Route | AccountRoute, request: Request): Promise<Response> {
  const error = asApiError(thrown);
  const response = (await route.refuse?.(error)) ?? errorReply(error);
  if (error.resetsAt) response.headers.set('Retry-After', secondsUntil(error.resetsAt.getTime()));
  if (response.status === 401 && !response.headers.has('WWW-Authenticate')) {
    // Desktop tools wait to be asked for a password. A browser would put its own dialog over the page.
    const basic = isFromBrowser(request) ? '' : 'Basic realm="portal", charset="UTF-8", ';
    response.headers.set('WWW-Authenticate', `${basic}Bearer realm="portal"`);
  }
  return response;
}
