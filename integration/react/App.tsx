import { createContext, useContext, useState } from 'react';
import { CollectionView, reactCell, type CellProps } from 'ss-collection-view/react';
import { firstOrders, orderOf, type Order } from '../shared/orders';

const Status = createContext('open');

function OrderRow({ data }: CellProps<Order>) {
  return (
    <div className="order" title={useContext(Status)}>
      {data.name}
    </div>
  );
}

const OrderCell = reactCell(OrderRow);

export function App() {
  const [orders, setOrders] = useState(firstOrders);
  const [selected, setSelected] = useState('');
  const [slides, setSlides] = useState([1, 2, 3]);
  const [page, setPage] = useState<number>();
  const [infinite, setInfinite] = useState(false);

  return (
    <Status.Provider value="paid">
      <CollectionView
        id="orders"
        items={orders}
        cell={OrderCell}
        onSelect={({ detail }) => setSelected(detail.data.name)}
      />
      <output id="selected">{selected}</output>
      <button onClick={() => setOrders([orderOf(orders[0].id - 1), ...orders])}>Add order</button>

      <CollectionView
        id="slides"
        direction="horizontal"
        controls
        auto-rolling="false"
        infinite={infinite}
        onPageDidAppear={({ detail }) => setPage(detail.index)}
      >
        {slides.map((slide) => (
          <div className="slide" key={slide}>
            Slide {slide}
          </div>
        ))}
      </CollectionView>
      <output id="page">{page}</output>
      <button onClick={() => setSlides([...slides, slides.at(-1)! + 1])}>Add slide</button>
      <button onClick={() => setSlides(slides.slice(1))}>Remove slide</button>
      <button onClick={() => setInfinite(!infinite)}>Toggle infinite</button>
    </Status.Provider>
  );
}
