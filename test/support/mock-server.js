/** A `fetcher` that answers from a function, and records what it was asked. */
export function mockFetcher(answer) {
  const fetcher = async (url, { signal }) => {
    fetcher.calls.push({ url: new URL(url), signal });
    const result = await answer(new URL(url));
    return result instanceof Response ? result : Response.json(result);
  };
  fetcher.calls = [];
  fetcher.paths = () => fetcher.calls.map(({ url }) => url.pathname + url.search);
  return fetcher;
}
