import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { inPage, overHttp } from './api/transport.ts';
import { App } from './app.tsx';
import './styles/index.css';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App transport={import.meta.env.DEV ? overHttp : inPage()} />
  </StrictMode>,
);
