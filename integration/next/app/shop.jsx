'use client';

import Link from 'next/link';
import { CollectionView, Section } from 'ss-collection-view/react';
import { fetchPage, layouts } from '../../shared/catalogue';

const card = ({ id, name, blurb }) => (
  <Link className="product" href={`/product/${id}`} prefetch={false}>
    <b>{name}</b> {blurb}
  </Link>
);

export function Shop({ offers, arrivals, products, isFramed }) {
  return (
    <CollectionView
      id="shop"
      className={isFramed ? 'framed' : undefined}
      initialCount={30}
      restoreKey="shop"
      hasNext
      onPreviousRequest={({ detail }) =>
        detail.respondWith(fetchPage(detail.previousPage, detail.signal))
      }
      onNextRequest={({ detail }) => detail.respondWith(fetchPage(detail.nextPage, detail.signal))}
    >
      <p slot="empty">Nothing here</p>
      <p slot="error">It failed</p>
      <Section id="offers" layout={layouts.offers} items={offers} renderItem={card} />
      <Section id="new" layout={layouts.arrivals} items={arrivals} renderItem={card} />
      <Section
        id="all"
        layout={layouts.all}
        header={<h2>For you</h2>}
        items={products}
        renderItem={card}
      />
    </CollectionView>
  );
}
