import { arrivals, offers, pageOf } from '../../shared/catalogue';
import { Shop } from './shop';

export default async function Home({ searchParams }) {
  const isFramed = 'framed' in (await searchParams);
  return (
    <main>
      <h1>Shop</h1>
      <Shop {...{ offers, arrivals, isFramed }} products={pageOf(1).items} />
    </main>
  );
}
