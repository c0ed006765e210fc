// Asks the exchange. A failure is thrown with the exchange's own words.

export async function request(method, path, body, headers = {}) {
  const isJson = body?.constructor === Object;
  const response = await fetch(`/api${path}`, { method, headers, body: isJson ? JSON.stringify(body) : body })
    .catch(() => { throw new Error('The exchange does not answer. Is tipring serve still running?'); });
  if (response.status === 401 && !path.startsWith('/session')) window.dispatchEvent(new Event('signed-out'));
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw Object.assign(new Error(problem.error ?? `the exchange answered HTTP ${response.status}`), { status: response.status });
  }
  return response;
}

/** Returns a query string, without the empty values. */
export function query(values) {
  return `?${new URLSearchParams(Object.entries(values).filter(([, value]) => value))}`;
}

export async function get(path, values = {}) {
  return (await request('GET', path + query(values))).json();
}

export async function post(path, body, headers) {
  const response = await request('POST', path, body, headers);
  return response.status === 204 ? null : response.json().catch(() => null);
}
