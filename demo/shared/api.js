/** Gets JSON from the REST API. `hasNext` says whether its Link header names a next page. */
export async function get(path, query = {}, signal) {
  const response = await fetch(`/api/${path}?${new URLSearchParams(query)}`, { signal });
  if (!response.ok) throw new Error(`/api/${path} answered with HTTP ${response.status}.`);
  return {
    body: await response.json(),
    hasNext: response.headers.get('Link')?.includes('rel="next"') ?? false,
    total: Number(response.headers.get('X-Total-Count')),
  };
}
