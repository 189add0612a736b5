import { Virtuoso } from 'react-virtuoso';
import { Card, start } from './app.jsx';

start(({ products }) => (
  <Virtuoso data={products} itemContent={(_, product) => <Card product={product} />} />
));
