const CITIES = ['Austin', 'São Paulo', 'Zürich', '"Washington, DC"', 'Oslo', 'Lagos', 'Perth'];
const STATES = ['open', 'paid', 'sent', 'returned'];

function lineOf(id) {
  const mixed = Math.imul(id, 2654435761) >>> 0;
  const day = new Date(1.6e12 + (mixed % 1500) * 864e5).toISOString().slice(0, 10);
  const total = ((mixed % 99_991) / 100).toFixed(2);
  const code = mixed.toString(36);
  return `\n${id},${day},Customer ${mixed % 50_021},${CITIES[mixed % 7]},${total},${mixed % 19},${STATES[(mixed >> 4) & 3]},Order ${code} of the shop`;
}

function makeFile(megabytes) {
  const parts = ['id,date,customer,city,total,items,state,note'];
  let count = 0;
  for (let size = 0; size < megabytes * 1e6; size += parts.at(-1).length) {
    parts.push(Array.from({ length: 1000 }, () => lineOf(count++)).join(''));
  }
  return { file: new Blob(parts), count };
}

/** Times are by the clock, as a reader that pauses takes longer than its CPU time. */
export async function read(subject, { megabytes }) {
  const { file, count } = makeFile(megabytes);
  // A large blob is handed to the browser in the background.
  await file.slice(-1).text();
  const reader = subject.prepare();
  const longTasks = [];
  const observer = new PerformanceObserver((list) => longTasks.push(...list.getEntries()));
  let rows, value, firstRowsMs;

  return {
    async run() {
      observer.observe({ type: 'longtask' });
      const start = performance.now();
      const watch = () => {
        if (reader.hasRowsOnScreen()) firstRowsMs = performance.now() - start;
        else requestAnimationFrame(watch);
      };
      if (reader.hasRowsOnScreen) watch();
      rows = await reader.read(file);
      value = performance.now() - start;
    },
    async verify() {
      await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 1000 }));
      const last = Object.values(rows.at(-1));
      if (rows.length !== count || last.length !== 8 || last[0] !== String(count - 1)) {
        throw new Error(`${rows.length} rows of ${count} were read, and the last is ${last}`);
      }
      longTasks.push(...observer.takeRecords());
      const longestTaskMs = Math.max(0, ...longTasks.map(({ duration }) => duration));
      return { value, longestTaskMs, firstRowsMs: firstRowsMs ?? value };
    },
  };
}
