import { CollectionView } from 'ss-collection-view/core/react';
import { Card, start } from './app.jsx';

start(({ products }) => (
  <CollectionView
    style={{ height: '100%' }}
    items={products}
    renderItem={(product) => <Card product={product} />}
  />
));
