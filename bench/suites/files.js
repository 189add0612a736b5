const read = (megabytes) => ({
  id: `file-${megabytes}`,
  title: `Read a CSV file of ${megabytes} MB`,
  script: 'read',
  parameters: { megabytes },
  unit: 'ms to the end',
  figures: { firstRowsMs: 'first rows, ms', longestTaskMs: 'longest task, ms' },
});

const heap = (megabytes) => ({
  id: `file-heap-${megabytes}`,
  script: 'read',
  parameters: { megabytes },
  figures: { heldMegabytes: `Heap for the rows of ${megabytes} MB, MB` },
});

export const files = {
  id: 'files',
  subjects: [
    { id: 'ss', label: 'ss-data-table', role: 'ours' },
    { id: 'papa-arrays', label: 'Papa Parse, arrays', package: 'papaparse' },
    { id: 'papa-objects', label: 'Papa Parse, objects', package: 'papaparse' },
  ],
  scenarios: [read(5), read(50)],
  checks: [heap(5), heap(50)],
};
