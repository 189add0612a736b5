import { StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import type { Scene } from '../shared/shop';
import { Rows } from './Rows';

const container = document.getElementById('app')!;
const app = (
  <StrictMode>
    <Rows scene={location.search.slice(1) as Scene} />
  </StrictMode>
);

if (container.hasChildNodes()) hydrateRoot(container, app);
else createRoot(container).render(app);
