// Scenes for test/react.test.js. The query string names the one to show.
import { createContext, lazy, StrictMode, Suspense, version } from 'react';
import { useContext, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { CollectionView, DataTable, reactCell } from 'ss-collection-view/react';
import { firstOrders, orderOf } from '../shared/orders';
import { Loaded, Table } from './Table';

const log = (window.log = { version, errors: [], clicks: 0, mounted: new Set(), requests: [] });
const fixed = { size: () => ({ height: 50 }) };
const Theme = createContext('none');

function Row({ data, children, height }) {
  useEffect(() => {
    log.mounted.add(data.id);
    return () => log.mounted.delete(data.id);
  }, [data.id]);
  return (
    <div className="order" style={{ height }}>
      {data.name}
      {children}
    </div>
  );
}

function List(props) {
  const onError = (event) => {
    event.preventDefault();
    log.errors.push(`${event.detail.phase}: ${event.detail.error.message}`);
  };
  return <CollectionView id="orders" items={firstOrders} onError={onError} {...props} />;
}

const FixedCell = reactCell(Row, fixed);
const MeasuredCell = reactCell(({ data }) => <Row data={data} height={30 + (data.id % 7) * 10} />);

const GrowingCell = reactCell(function Growing({ data }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <Row data={data} height={isOpen ? 120 : 50}>
      <input type="button" value="Open" onClick={() => setOpen(true)} />
    </Row>
  );
});

const ThemedCell = reactCell(function Themed({ data, context }) {
  return (
    <Row data={data}>
      <button onClick={() => context.send('buy', 2)}>{useContext(Theme)}</button>
    </Row>
  );
}, fixed);

const FragileCell = reactCell(({ data }) => {
  if (data.isBroken) throw new Error('Broken order');
  return <Row data={data} />;
}, fixed);

const LateRow = lazy(() => new Promise((resolve) => (log.load = () => resolve({ default: Row }))));
const LateCell = reactCell(
  ({ data }) => (data.id === 1 ? <LateRow data={data} /> : <Row data={data} />),
  fixed,
);

const NameCell = reactCell(function Name({ data, context }) {
  const [isMarked, setMarked] = useState(false);
  const theme = useContext(Theme);
  return (
    <Row data={context.row} height={30}>
      <button aria-label={data} onClick={() => setMarked(true)}>
        {isMarked ? ' marked' : ` ${theme}`}
      </button>
    </Row>
  );
});
const columns = [
  { title: 'Number', value: 'id' },
  { title: 'Name', value: 'name', cell: NameCell, width: 250 },
];

const scenes = {
  inline: Table,
  loaded: Loaded,
  table() {
    const [sort, setSort] = useState('');
    return (
      <Theme.Provider value="light">
        <DataTable
          id="orders"
          data={firstOrders}
          columns={columns}
          onSort={({ detail }) => setSort(detail.direction)}
        />
        <output id="sort">{sort}</output>
      </Theme.Provider>
    );
  },
  animated() {
    const [items, setItems] = useState(firstOrders);
    return (
      <>
        <List
          cell={FixedCell}
          items={items}
          animated
          style={{ '--ss-animation-duration': '60s' }}
        />
        <button onClick={() => setItems(items.slice(1))}>Delete</button>
      </>
    );
  },
  fixed: () => <List cell={FixedCell} />,
  measured: () => <List cell={MeasuredCell} />,
  late: () => (
    <Suspense fallback="Loading">
      <List cell={LateCell} />
    </Suspense>
  ),
  orphan() {
    const view = useRef();
    useLayoutEffect(() => {
      view.current.addEventListener('ss-error', ({ detail }) =>
        log.errors.push(detail.error.message),
      );
      Object.assign(view.current, { cell: FixedCell, items: [orderOf(0)] });
    }, []);
    return <ss-collection-view id="orders" ref={view} />;
  },
  growing() {
    const [items, setItems] = useState(firstOrders);
    const rename = () => setItems(items.map((order) => ({ ...order, name: `New ${order.id}` })));
    return (
      <>
        <List cell={GrowingCell} items={items} />
        <button onClick={rename}>Rename</button>
      </>
    );
  },
  themed() {
    const [theme, setTheme] = useState('light');
    const onAction = ({ detail }) => setTheme(`${detail.action} ${detail.payload} of ${detail.id}`);
    return (
      <Theme.Provider value={theme}>
        <List cell={ThemedCell} onAction={onAction} onClick={() => log.clicks++} />
      </Theme.Provider>
    );
  },
  fragile() {
    const [items, setItems] = useState(firstOrders.with(2, { ...orderOf(2), isBroken: true }));
    return (
      <>
        <List cell={FragileCell} items={items} />
        <button onClick={() => setItems(firstOrders)}>Mend</button>
      </>
    );
  },
  removable() {
    const [isShown, setShown] = useState(true);
    return (
      <>
        {isShown && <List cell={FixedCell} />}
        <button onClick={() => setShown(!isShown)}>Toggle</button>
      </>
    );
  },
  querying() {
    const view = useRef();
    const [visible, setVisible] = useState();
    useLayoutEffect(() => setVisible(view.current.visibleItems.length), []);
    return (
      <>
        <CollectionView id="orders" ref={view} items={firstOrders} cell={FixedCell} />
        <output id="visible">{visible}</output>
      </>
    );
  },
  paged() {
    const [items, setItems] = useState([orderOf(0)]);
    const [renders, setRenders] = useState(0);
    const onNextRequest = ({ detail: { nextPage, respondWith } }) => {
      log.requests.push(nextPage);
      respondWith({ hasNext: nextPage < 3, items: [orderOf(nextPage)] });
    };
    return (
      <>
        <List
          cell={FixedCell}
          items={items}
          itemKey={(order) => order.id}
          hasNext
          onNextRequest={onNextRequest}
        />
        <output id="renders">{renders}</output>
        <button onClick={() => setRenders(renders + 1)}>Render</button>
        <button onClick={() => setItems([orderOf(100)])}>Search</button>
      </>
    );
  },
};

const Scene = scenes[location.search.slice(1)];
createRoot(document.getElementById('app')).render(
  <StrictMode>
    <Scene />
  </StrictMode>,
);
