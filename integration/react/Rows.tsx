import { createContext, useContext, useEffect, useState, type ReactNode } from 'react';
import { CollectionView, Section } from 'ss-collection-view/react';
import 'ss-collection-view/groups';
import { orderOf, type Order } from '../shared/orders';
import {
  answer,
  arrivals,
  heightOf,
  log,
  noteError,
  offers,
  ordersFrom,
  products,
  type Scene,
} from '../shared/shop';

const Theme = createContext('none');

function OrderRow({
  order,
  onBuy,
  children,
}: {
  order: Order;
  onBuy(): void;
  children: ReactNode;
}) {
  const [isOpen, setOpen] = useState(false);
  useEffect(() => void log.mounts++, []);
  if (order.name === 'Broken') throw new Error('Broken order');
  return (
    <div className="order" data-theme={useContext(Theme)} data-open={isOpen}>
      {order.name}
      <input type="button" value="Open" onClick={() => setOpen(true)} />
      <input type="button" value="Buy" onClick={onBuy} />
      {children}
    </div>
  );
}

function List() {
  const [orders, setOrders] = useState(() => ordersFrom(0, 1000));
  const [notes, setNotes] = useState<Record<number, string>>({});
  const [bought, setBought] = useState('');
  const [selected, setSelected] = useState('');
  const [renders, setRenders] = useState(0);
  const rename = (name: string) =>
    setOrders(orders.map((it) => (it.id === 2 ? { id: 2, name } : it)));
  return (
    <Theme.Provider value={renders % 2 ? 'dark' : 'light'}>
      <CollectionView
        id="orders"
        aria-label="Orders"
        items={orders.filter(() => true)}
        itemKey={(order) => order.id}
        itemSize={() => ({ height: 50 })}
        layout={{ itemWidth: (width) => width }}
        labels={{ retry: 'Again' }}
        onSelect={({ detail }) => setSelected(detail.data.name)}
        onError={noteError}
        renderItem={(order, context) => (
          <OrderRow
            order={order}
            onBuy={() => setBought(`${order.name} at ${context.indexPath.item}`)}
          >
            <input
              aria-label="Note"
              title={`${renders} ${orders.find(({ id }) => id === order.id)!.id}`}
              value={notes[order.id] ?? ''}
              onChange={({ target }) => setNotes({ ...notes, [order.id]: target.value })}
            />
          </OrderRow>
        )}
      />
      <output id="selected">{selected}</output>
      <output id="bought">{bought}</output>
      <button onClick={() => setOrders([orderOf(orders[0].id - 1), ...orders])}>Add order</button>
      <button onClick={() => setOrders(orders.slice(1))}>Remove order</button>
      <button onClick={() => rename('Broken')}>Break</button>
      <button onClick={() => rename('Order 2')}>Mend</button>
      <button onClick={() => setRenders(renders + 1)}>Render</button>
    </Theme.Provider>
  );
}

const card = ({ id, name }: Order) => (
  <a className="card" href={`#${id}`} style={{ height: heightOf(id) }}>
    {name}
  </a>
);

function Shop({ isInPage }: { isInPage: boolean }) {
  const [isSwapped, setSwapped] = useState(false);
  const [skipped, setSkipped] = useState(0);
  const top = [
    <Section
      key="offers"
      id="offers"
      layout={{ itemHeight: 120, paging: { infinite: true } }}
      items={offers.slice(skipped)}
      renderItem={card}
    />,
    <Section
      key="new"
      id="new"
      layout={{ direction: 'horizontal', itemWidth: 140, inset: 8, itemSpacing: 8 }}
      items={arrivals}
      renderItem={card}
    />,
  ];
  return (
    <>
      <button onClick={() => setSwapped(!isSwapped)}>Swap</button>
      <button onClick={() => setSkipped(skipped + 1)}>Skip offer</button>
      <CollectionView
        id="shop"
        className={isInPage ? 'in-page' : ''}
        initialCount={24}
        hasNext
        onNextRequest={answer}
      >
        <p slot="empty">Nothing here</p>
        <p slot="error">It failed</p>
        {isSwapped ? top.reverse() : top}
        <Section
          id="all"
          layout={{
            minItemWidth: 160,
            itemSpacing: 8,
            lineSpacing: 12,
            inset: { start: 4, end: 10 },
          }}
          header={<h2>For you {skipped}</h2>}
          items={products}
          renderItem={card}
        />
      </CollectionView>
    </>
  );
}

function Slides() {
  return (
    <CollectionView id="shop" className="in-page" direction="horizontal" controls gap={10}>
      {offers.map((offer) => (
        <a key={offer.id} className="card" href={`#${offer.id}`}>
          {offer.name}
        </a>
      ))}
    </CollectionView>
  );
}

function Layouts() {
  const small = { direction: 'vertical', spacing: 6, items: [{ count: 2 }] } as const;
  const group = { height: 100, spacing: 6, items: [{ width: '60%' }, small] } as const;
  const fills = ({ id, name }: Order) => (
    <a className="card" href={`#${id}`}>
      {name.repeat(id % 3 ? 1 : 3)}
    </a>
  );
  return (
    <CollectionView id="shop" className="in-page" initialCount={9}>
      <Section layout={{ group, inset: 8, lineSpacing: 6 }} items={offers} renderItem={fills} />
      <Section
        layout={{
          group: { ...group, width: '80%' },
          direction: 'horizontal',
          inset: 8,
          itemSpacing: 6,
        }}
        items={arrivals}
        renderItem={fills}
      />
      <Section
        layout={{
          columns: 3,
          itemSpacing: 4,
          equalHeights: true,
          span: (_, index) => (index === 1 ? 2 : index === 5 ? 'full' : 1),
        }}
        items={products.slice(0, 9)}
        renderItem={fills}
      />
    </CollectionView>
  );
}

export function Rows({ scene }: { scene: Scene }) {
  if (scene === 'list') return <List />;
  if (scene === 'layouts') return <Layouts />;
  return scene === 'slides' ? <Slides /> : <Shop isInPage={scene === 'page'} />;
}
