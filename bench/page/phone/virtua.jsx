import { VList } from 'virtua';
import { Card, start } from './app.jsx';

start(({ products }) => (
  <VList data={products}>{(product) => <Card key={product.id} product={product} />}</VList>
));
