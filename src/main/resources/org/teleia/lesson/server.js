// Requests to the command that serves the page.
const token = new URLSearchParams(location.search).get('token');

/** The command has ended, or another one has its port. */
export class Stopped extends Error {}

/** Another tab has changed the lesson since this one last heard of it. */
export class Stale extends Error {}

export const address = (path, values = {}) => `${path}?${new URLSearchParams({...values, token})}`;

async function call(method, path, values) {
  const response = await fetch(address(path, values), {method}).catch(() => null);
  if (!response || response.status === 403) {
    throw new Stopped('The command has stopped. Your answers are kept: run it again, and open the address that it prints.');
  }
  if (!response.ok) {
    throw new (response.status === 409 ? Stale : Error)(await response.text());
  }
  return response.json();
}

export const get = (path, values) => call('GET', path, values);
export const post = (path, values) => call('POST', path, values);

/** Makes a `get` that gives null in place of a reply that a later request has overtaken. */
export function latestOnly() {
  let requests = 0;
  return async (path, values) => {
    const request = ++requests;
    const reply = await get(path, values);
    return request === requests ? reply : null;
  };
}
