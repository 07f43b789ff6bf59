import * as oauth from 'oauth4webapi';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createOAuth } from '../../../src/client/oauth.js';
import { ORIGIN, REDIRECT, portalWithAccounts, valuesOf, type TestPortal } from './support.js';

const SERVER = { issuer: ORIGIN, token_endpoint: `${ORIGIN}/oauth2/token/` };
const SEARCH = `${ORIGIN}/api/records/1.0/search/`;
const HOUR = 3600_000;

const register = (portal: TestPortal, type: 'public' | 'confidential') =>
  portal.accountOf('bo').registerApplication({ name: 'App', type, redirect_uri: REDIRECT });

/** Follows the redirect to the consent page, and answers there as ana. */
async function consent(portal: TestPortal, address: string, allow = true): Promise<URL> {
  const page = new URL((await portal.send(address)).headers.get('Location')!);
  expect(page.pathname).toBe('/account/authorize/');
  expect(await portal.accountOf('ana').consent(page.search)).toEqual({
    name: 'App',
    owner: 'bo',
    redirect_uri: REDIRECT,
  });
  return new URL(await portal.accountOf('ana').answerConsent(page.search, allow));
}

const authorize = (parameters: object) =>
  `/oauth2/authorize/?${new URLSearchParams({ response_type: 'code', redirect_uri: REDIRECT, ...parameters })}`;
const errorOf = async (reply: Response | Promise<Response>) => (await (await reply).json()).error;

afterEach(() => void vi.useRealTimers());

test.each([
  ['confidential', oauth.ClientSecretBasic],
  ['confidential', oauth.ClientSecretPost],
  ['public', oauth.None],
] as const)('oauth4webapi completes the flow as a %s application (%#)', async (type, method) => {
  const portal = await portalWithAccounts();
  const { client_id, client_secret } = await register(portal, type);
  const [client, auth, options] = [{ client_id }, method(client_secret!), { [oauth.customFetch]: portal.send }];
  const [state, verifier] = [oauth.generateRandomState(), oauth.generateRandomCodeVerifier()];
  const code_challenge = await oauth.calculatePKCECodeChallenge(verifier);

  const back = await consent(
    portal,
    authorize({ client_id, state, scope: 'all', code_challenge, code_challenge_method: 'S256' }),
  );
  const answer = oauth.validateAuthResponse(SERVER, client, back, state);
  expect(answer.get('code')).toHaveLength(30);
  const exchange = async (codeVerifier: string) =>
    oauth.processAuthorizationCodeResponse(
      SERVER,
      client,
      await oauth.authorizationCodeGrantRequest(SERVER, client, auth, answer, REDIRECT, codeVerifier, options),
    );
  await expect(exchange(oauth.generateRandomCodeVerifier())).rejects.toMatchObject({ error: 'invalid_grant' });
  const tokens = await exchange(verifier);
  expect(tokens).toMatchObject({ token_type: 'bearer', expires_in: 3600, scope: 'all', state });

  const refresh = async (token: string) =>
    oauth.processRefreshTokenResponse(
      SERVER,
      client,
      await oauth.refreshTokenGrantRequest(SERVER, client, auth, token, options),
    );
  const renewed = await refresh(tokens.refresh_token!);
  const read = () =>
    oauth.protectedResourceRequest(
      renewed.access_token,
      'GET',
      new URL(`${SEARCH}?dataset=visits`),
      undefined,
      undefined,
      options,
    );
  expect((await (await read()).json()).nhits).toBe(2);

  await expect(refresh(tokens.refresh_token!)).rejects.toMatchObject({ error: 'invalid_grant' });
  // For a public application, a second use is taken for theft.
  if (type === 'public') await expect(read()).rejects.toBeInstanceOf(oauth.WWWAuthenticateChallengeError);
  else expect((await read()).status).toBe(200);

  const secrets = [client_secret, answer.get('code'), renewed.access_token, renewed.refresh_token!.slice(0, 24)];
  expect(secrets.filter((secret) => secret && JSON.stringify(portal.recorded).includes(secret))).toEqual([]);
});

test('the token is taken as a parameter, in a header and in the body, and refreshed by query string', async () => {
  const portal = await portalWithAccounts();
  const { client_id, client_secret, ...code } = await portal.codeFor('ana');
  const { refresh_token } = await (await portal.tokenRequest({ client_id, client_secret, ...code })).json();
  const search = new URLSearchParams({
    client_id,
    client_secret,
    refresh_token,
    grant_type: 'refresh_token',
    scopes: 'all',
  });
  const { access_token } = await (await portal.send(`/oauth2/token/?${search}`, { method: 'POST' })).json();
  const replies = await Promise.all([
    portal.send(`${SEARCH}?dataset=visits&access_token=${access_token}`),
    portal.send(`${SEARCH}?dataset=visits`, { headers: { Authorization: `Bearer ${access_token}` } }),
    portal.send(SEARCH, { method: 'POST', body: new URLSearchParams({ dataset: 'visits', access_token }) }),
    portal.send('/api/wfs', {
      method: 'POST',
      body: new URLSearchParams(
        `service=WFS&version=2.0.0&request=GetFeature&typeNames=visits&access_token=${access_token}`,
      ),
    }),
  ]);
  for (const reply of replies) expect(await reply.text()).toContain('Sprain');
});

test('a code serves once, for an hour, for its own application and address', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const portal = await portalWithAccounts();
  const [code, late] = [await portal.codeFor('ana'), await portal.codeFor('ana')];
  expect(await errorOf(portal.tokenRequest({ ...code, client_secret: late.client_secret }))).toBe('invalid_client');
  expect(await errorOf(portal.tokenRequest({ ...code, code: late.code }))).toBe('invalid_grant');
  expect(await errorOf(portal.tokenRequest({ ...code, redirect_uri: `${REDIRECT}/` }))).toBe('invalid_grant');
  expect(await errorOf(portal.tokenRequest({ ...code, code_verifier: 'for a challenge that was taken out' }))).toBe(
    'invalid_grant',
  );
  expect(await errorOf(portal.tokenRequest({ ...code, grant_type: 'password' }))).toBe('unsupported_grant_type');

  vi.setSystemTime(Date.now() + HOUR - 1);
  const replies = await Promise.all([1, 2, 3].map(async () => (await portal.tokenRequest(code)).json()));
  const granted = replies.filter(({ access_token }) => access_token);
  expect(granted).toHaveLength(1);
  expect((await portal.send(`${SEARCH}?dataset=visits&access_token=${granted[0].access_token}`)).status).toBe(401);
  vi.setSystemTime(Date.now() + 1);
  expect(await errorOf(portal.tokenRequest(late))).toBe('invalid_grant');
});

test('a user is sent only to the address that was registered', async () => {
  const portal = await portalWithAccounts();
  const { client_id } = await register(portal, 'public');
  for (const redirect_uri of [`${REDIRECT}/`, `${REDIRECT}?a=1`, REDIRECT.toUpperCase(), 'https://other.test/done']) {
    const reply = await portal.send(authorize({ client_id, redirect_uri }));
    expect([reply.status, reply.headers.get('Location')]).toEqual([400, null]);
  }
  const faults = [
    [{}, 'invalid_request'],
    [{ code_challenge: 'a'.repeat(43), code_challenge_method: 'plain' }, 'invalid_request'],
    [{ response_type: 'token' }, 'unsupported_response_type'],
    [{ scopes: 'admin' }, 'invalid_scope'],
  ] as const;
  for (const [parameters, error] of faults) {
    const location = (await portal.send(authorize({ client_id, state: 's', ...parameters }))).headers.get('Location');
    expect(location).toMatch(new RegExp(`^${REDIRECT}\\?error=${error}&.*state=s$`));
  }
  for (const redirect_uri of ['javascript:alert(1)', 'http://app.test/', `${REDIRECT}#a`, '/done']) {
    await expect(
      portal.accountOf('bo').registerApplication({ name: 'App', type: 'public', redirect_uri }),
    ).rejects.toThrow('redirect_uri');
  }
});

describe('our client', () => {
  async function connected() {
    vi.useFakeTimers({ toFake: ['Date'] });
    const portal = await portalWithAccounts();
    const { client_id } = await register(portal, 'public');
    const [fetch, onTokens] = [vi.fn(portal.send), vi.fn()];
    const flow = createOAuth({ domain: ORIGIN, clientId: client_id, redirectUri: REDIRECT, fetch, onTokens });
    const pending = await flow.start();
    const back = (await consent(portal, pending.url)).href;
    await expect(flow.finish(back, { ...pending, state: 'another' })).rejects.toThrow('state');
    await expect(flow.finish((await consent(portal, pending.url, false)).href, pending)).rejects.toThrow(
      'access_denied',
    );
    await flow.finish(back, pending);
    fetch.mockClear();
    const client = portal.client({ auth: flow.auth });
    const readMany = () =>
      Array.from({ length: 12 }, (_, index) => valuesOf(client, 'visits', 'ref', { q: `cost>-${index}` }));
    return { portal, client_id, fetch, onTokens, readMany };
  }

  test.each(['knows that it expired', 'is told by the portal'])(
    'refreshes once for many requests, when it %s',
    async (way) => {
      const { fetch, onTokens, readMany } = await connected();
      if (way.includes('told')) onTokens.mock.lastCall![0].expiresAt = Infinity;
      vi.setSystemTime(Date.now() + HOUR);
      expect(await Promise.all(readMany())).toEqual(Array(12).fill(['v1', 'v3']));
      expect([fetch.mock.calls.length, onTokens.mock.calls.length]).toEqual([1, 2]);
    },
  );

  test('gives up once the application is deleted or the consent withdrawn', async () => {
    const { portal, client_id, fetch, onTokens, readMany } = await connected();
    expect((await portal.accountOf('ana').overview()).authorized).toMatchObject([{ client_id, name: 'App' }]);
    await expect(portal.accountOf('ana').deleteApplication(client_id)).rejects.toMatchObject({ status: 404 });
    await portal.accountOf('ana').withdrawConsent(client_id);
    await Promise.all(readMany().map((reading) => expect(reading).rejects.toMatchObject({ kind: 'unauthorized' })));
    expect([fetch.mock.calls.length, onTokens.mock.lastCall]).toEqual([1, [undefined]]);

    const code = await portal.codeFor('ana');
    const { access_token } = await (await portal.tokenRequest(code)).json();
    await portal.accountOf('bo').deleteApplication(code.client_id);
    expect((await portal.send(`${SEARCH}?dataset=visits&access_token=${access_token}`)).status).toBe(401);
  });
});
