// The scene of test/table-cells.test.js. vue/Table.vue is the same in Vue.
import { createContext, useContext, useEffect, useState } from 'react';
import { rangeSource } from 'ss-collection-view/range';
import { DataTable } from 'ss-collection-view/react';
import { firstOrders } from '../shared/orders';
import '../shared/table.css';

const Theme = createContext('none');

function Name({ id, name }) {
  const [isMarked, setMarked] = useState(false);
  useEffect(() => {
    window.log.mounted.add(id);
    return () => window.log.mounted.delete(id);
  }, [id]);
  if (name === 'Broken') throw new Error('no such name');
  const theme = useContext(Theme);
  return (
    <button className="name" data-action="mark" onClick={() => setMarked(true)}>
      {name} {isMarked ? 'marked' : theme}
    </button>
  );
}

export function Table() {
  const [orders, setOrders] = useState(firstOrders);
  const [theme, setTheme] = useState('light');
  const [last, setLast] = useState('');
  const rename = (id, name) => setOrders(orders.map((it) => (it.id === id ? { id, name } : it)));
  const columns = [
    { title: 'Number', value: 'id', width: 90, format: (id) => `#${id}` },
    {
      title: 'Name',
      value: 'name',
      width: 160,
      renderCell: (name, { id }) => <Name id={id} name={name} />,
    },
    {
      title: 'Edit',
      value: (order) => order.name,
      width: 200,
      renderCell: (name, { id }) => (
        // It throws if it is rendered for an order that has been deleted.
        <input
          name={`edit-${orders.find((it) => it.id === id).id}`}
          value={name}
          onChange={({ target }) => rename(id, target.value)}
        />
      ),
    },
  ];
  const onError = (event) => {
    event.preventDefault();
    window.log.errors.push(`${event.detail.phase}: ${event.detail.error.message}`);
  };
  return (
    <Theme.Provider value={theme}>
      <DataTable
        id="table"
        data={orders}
        columns={columns}
        resizable
        onColumnResize={({ detail }) => setLast(`${detail.column} ${detail.width}`)}
        onAction={({ detail }) => setLast(`${detail.action} ${detail.data.id}`)}
        onError={onError}
      />
      <output>{last}</output>
      <button onClick={() => setTheme('dark')}>Darken</button>
      <button onClick={() => setOrders(orders.slice(1))}>Delete</button>
      <button onClick={() => rename(1, 'Broken')}>Break</button>
    </Theme.Provider>
  );
}

const source = rangeSource({
  count: firstOrders.length,
  load: async ({ start, end }) => firstOrders.slice(start, end),
});

export function Loaded() {
  const named = (value) => [{ title: 'Name', value, renderCell: (name) => <b>{name.trim()}</b> }];
  return (
    <>
      <DataTable id="table" source={source} columns={named('name')} />
      <DataTable
        id="file"
        src="data:text/csv,%E6%0A%E7"
        header="none"
        encoding="windows-1251"
        strict
        columns={named('Column 1')}
      />
    </>
  );
}
