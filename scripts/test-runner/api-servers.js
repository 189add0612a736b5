// Answers under /apis/ as well-known servers do. ?count= sets how many rows a feed has, and
// ?fail= the status of its second page.
import { once } from 'node:events';

const PAGE_SIZE = 4;

/** Each takes the request's page, from 1, and returns `{status?, link?, body}`. */
const SERVERS = {
  github: ({ rows, page, isLast, urlOf }) => ({
    link: [
      page > 1 && `<${urlOf(page - 1)}>; rel="prev"`,
      !isLast && `<${urlOf(page + 1)}>; rel="next"`,
    ]
      .filter(Boolean)
      .join(', '),
    body: rows,
  }),
  // From another origin, a page sees no Link header unless the site exposes it.
  wordpress: ({ rows, page }) =>
    page > 1 && !rows.length
      ? { status: 400, body: { code: 'rest_post_invalid_page_number', data: { status: 400 } } }
      : { link: '</wp-json/>; rel="https://api.w.org/"', body: rows },
  django: ({ rows, page, isLast, urlOf }) =>
    page > 1 && !rows.length
      ? { status: 404, body: { detail: 'Invalid page.' } }
      : { body: { next: isLast ? null : urlOf(page + 1), previous: null, results: rows } },
  laravel: ({ rows, page, isLast, urlOf }) => ({
    body: {
      current_page: page,
      data: rows,
      links: [{ url: null, label: 'Previous' }],
      next_page_url: isLast ? null : urlOf(page + 1),
    },
  }),
  spring: ({ rows, page, isLast, urlOf }) => ({
    body: {
      ...(rows.length && { _embedded: { orders: rows } }),
      _links: {
        ...(!isLast && { next: { href: `${urlOf(page + 1)}{&sort}`, templated: true } }),
        curies: [{ name: 'shop', href: '/docs/{rel}', templated: true }],
      },
      page: { size: PAGE_SIZE, number: page - 1 },
    },
  }),
  jsonapi: ({ rows, page, isLast, urlOf }) => ({
    body: { data: rows, links: { next: isLast ? null : { href: urlOf(page + 1) } } },
  }),
  odata: ({ rows, page, isLast, urlOf }) => ({
    body: { value: rows, ...(!isLast && { '@odata.nextLink': `odata${urlOf(page + 1).search}` }) },
  }),
  google: ({ rows, page, isLast }) => ({
    body: {
      kind: 'shop#list',
      ...(rows.length && { items: rows }),
      ...(!isLast && { nextPageToken: `a+/=&${page + 1}` }),
    },
  }),
};

const REASON = 'Try again later';
const FAILURES = {
  github: { message: REASON },
  wordpress: { code: 'rest_forbidden', message: REASON },
  django: { detail: REASON },
  laravel: { message: REASON },
  spring: { status: 500, error: 'Internal Server Error', message: REASON },
  jsonapi: { errors: [{ title: 'Busy', detail: REASON }] },
  odata: { error: { code: 'busy', message: REASON } },
  google: { error: { code: 429, message: REASON, errors: [] } },
};

function answer(name, url) {
  const { count, fail, page: number, pageToken } = Object.fromEntries(url.searchParams);
  const page = Number(pageToken === undefined ? (number ?? 1) : pageToken.split('a+/=&')[1]);
  if (!page) return { status: 400, body: { error: { message: 'Invalid page token' } } };
  if (fail && page === 2) return { status: Number(fail), body: FAILURES[name] };
  const all = Array.from({ length: Number(count) }, (_, id) => ({ id }));
  const urlOf = (other) => {
    const copy = new URL(url);
    copy.searchParams.set('page', other);
    return copy;
  };
  const rows = all.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  return SERVERS[name]({ rows, page, isLast: page * PAGE_SIZE >= all.length, urlOf });
}

export function apiServers(context, next) {
  const [, moved, name] = /^\/(moved\/)?apis\/(\w+)$/.exec(context.path) ?? [];
  // A picture that is still loading when its test looks.
  if (context.path === '/never') return once(context.res, 'close');
  if (!name) return next();
  if (moved) return context.redirect(`/apis/${name}${context.search}`);
  const { status = 200, link, body } = answer(name, new URL(context.href));
  Object.assign(context, { body, status });
  if (link) context.set('Link', link);
}
