import { pageOf } from '../../../../shared/catalogue';

export function GET({ nextUrl }) {
  return Response.json(pageOf(Number(nextUrl.searchParams.get('page'))));
}
