import Link from 'next/link';
import { productOf } from '../../../../shared/catalogue';

export default async function Product({ params }) {
  const { name } = productOf(Number((await params).id));
  return (
    <main>
      <h1>{name}</h1>
      <Link href="/" prefetch={false}>
        Home
      </Link>
    </main>
  );
}
