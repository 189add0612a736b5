import { useVirtualizer } from '@tanstack/react-virtual';
import { useRef } from 'react';
import { Card, CARD_ESTIMATE, start } from './app.jsx';

start(function List({ products }) {
  const scroller = useRef(null);
  const virtualizer = useVirtualizer({
    count: products.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => CARD_ESTIMATE,
  });
  return (
    <div ref={scroller} style={{ height: '100%', overflow: 'auto' }}>
      <div style={{ position: 'relative', height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ key, index, start }) => (
          <div
            key={key}
            ref={virtualizer.measureElement}
            data-index={index}
            style={{ position: 'absolute', width: '100%', transform: `translateY(${start}px)` }}
          >
            <Card product={products[index]} />
          </div>
        ))}
      </div>
    </div>
  );
});
