const feature = (id) => ({ id, label: `/${id}`, role: 'ours' });
const FEATURES = ['selection', 'swipe', 'index-bar', 'outline', 'refresh'];

export const listFeatures = {
  id: 'list-features',
  subjects: [{ id: 'plain', label: 'A plain list', role: 'floor' }, ...FEATURES.map(feature)],
  scenarios: [
    {
      id: 'feature-scroll',
      title: 'Scroll 120 frames × 250 px, with the feature in use',
      script: 'scroll',
      parameters: { count: 100_000 },
    },
    {
      id: 'feature-open',
      title: 'Mount 100,000 rows, or open a node with as many children, 12 frames',
      script: 'open',
      parameters: { count: 100_000 },
      without: FEATURES.filter((id) => id !== 'outline'),
    },
  ],
  checks: [],
};
