import type { NetworkLimits } from '../types.js';

/** A downloaded stylesheet. `url` is where the redirects ended. */
interface Fetched {
  url: string;
  bytes: Uint8Array;
  charset: string | undefined;
}

const REDIRECTS = [301, 302, 303, 307, 308];

export const isWebUrl = ({ protocol }: URL): boolean => protocol === 'http:' || protocol === 'https:';

async function readBody(response: Response, maxBytes: number): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (let next; reader && !(next = await reader.read()).done;) {
    const chunk = next.value as Uint8Array;
    if ((length += chunk.length) > maxBytes) throw new Error(`it is larger than ${maxBytes} bytes`);
    chunks.push(chunk);
  }
  const bytes = new Uint8Array(length);
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes;
}

async function download(first: string, limits: NetworkLimits, signal: AbortSignal): Promise<Fetched> {
  const { maxBytes = 10 * 2 ** 20, maxRedirects = 5 } = limits;
  let url = new URL(first);
  for (let redirects = 0; ; redirects++) {
    const response = await fetch(url, {
      signal,
      redirect: 'manual',
      credentials: 'omit',
      headers: { accept: 'text/css' },
    });
    const location = REDIRECTS.includes(response.status) ? response.headers.get('location') : null;
    if (location === null) {
      if (!response.ok) throw new Error(`the server answered with status ${response.status}`);
      const charset = /;\s*charset="?([^";\s]+)/i.exec(response.headers.get('content-type') ?? '')?.[1];
      return { url: url.href, bytes: await readBody(response, maxBytes), charset };
    }
    if (redirects >= maxRedirects) throw new Error(`it redirects more than ${maxRedirects} times`);
    url = new URL(location, url);
    url.hash = '';
    if (!isWebUrl(url)) throw new Error(`it redirects to a ${url.protocol} URL`);
  }
}

/** Downloads an `http:` or `https:` URL within the limits. It throws an error whose message says why it could not. */
export async function fetchSheet(url: string, limits: NetworkLimits): Promise<Fetched> {
  const { timeout = 10_000 } = limits;
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(new Error(`it took longer than ${timeout} ms`)), timeout);
  try {
    return await download(url, limits, controller.signal);
  } catch (error) {
    // The message of a failed fetch is only "fetch failed".
    throw error instanceof TypeError && error.cause instanceof Error && error.cause.message ? error.cause : error;
  } finally {
    clearTimeout(timer);
    // Closes the connections whose bodies were not read.
    controller.abort();
  }
}
