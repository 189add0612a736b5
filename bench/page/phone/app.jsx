import { createRoot } from 'react-dom/client';

export const CARD_ESTIMATE = 140;

const products = Array.from({ length: 10_000 }, (_, id) => ({
  id,
  title: `Product ${id}`,
  blurb: 'A sturdy thing for every day, in three colours. '.repeat(1 + ((id * 7) % 3)),
  price: (5 + ((id * 37) % 200)).toFixed(2),
  tags: ['New', 'Free delivery', 'In stock'].slice(id % 3),
}));

const STYLES = `
  .card { display: flex; gap: 12px; padding: 12px; border-bottom: 1px solid #ddd; background: #fff; font: 14px/20px sans-serif }
  .photo { flex: none; width: 88px; height: 88px; border-radius: 8px }
  .card h3, .card p { margin: 0 }
  .tag { margin-right: 4px; padding: 0 6px; border-radius: 8px; background: #eef }`;

export function Card({ product: { id, title, blurb, price, tags } }) {
  return (
    <article className="card" data-id={id}>
      <div className="photo" style={{ background: `hsl(${(id * 47) % 240} 40% 70%)` }} />
      <div>
        <h3 elementtiming="card">{title}</h3>
        <p>
          {[1, 2, 3, 4, 5].map((star) => (
            <span key={star}>{star <= id % 6 ? '*' : '-'}</span>
          ))}
        </p>
        <p>{blurb}</p>
        <p>
          {tags.map((tag) => (
            <span key={tag} className="tag">
              {tag}
            </span>
          ))}
        </p>
        <p>
          <b>${price}</b> <button>Add to basket</button>
        </p>
      </div>
    </article>
  );
}

/** Throws unless cards in order cover the screen, about `travel` pixels down the list. */
async function verify(travel) {
  await new Promise((resolve) => setTimeout(resolve, 500));
  const idAt = (y) => Number(document.elementFromPoint(150, y).closest('.card')?.dataset.id);
  const ids = Array.from({ length: 16 }, (_, index) => idAt(10 + index * 50));
  const isInOrder = ids.every((id, index) => [0, 1].includes(id - (ids[index - 1] ?? id)));
  if (!isInOrder || ids[0] < Math.floor(travel / 250) || ids[0] > travel / 100 + 1) {
    throw new Error(`After ${travel} px the screen shows the cards ${ids}.`);
  }
}

export function start(List) {
  window.verify = verify;
  window.firstCard = new Promise((resolve) => {
    new PerformanceObserver((list, observer) => {
      resolve(list.getEntries()[0].renderTime);
      observer.disconnect();
    }).observe({ type: 'element' });
  });
  createRoot(document.getElementById('app')).render(
    <>
      <style>{STYLES}</style>
      <List products={products} />
    </>,
  );
}
