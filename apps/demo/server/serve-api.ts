import { getRequestListener } from '@hono/node-server';
import type { Plugin } from 'vite';

type AppModule = typeof import('./app.ts');

/** Serves the Hono app under `/api` on the dev server. */
export function serveApi(): Plugin {
  return {
    name: 'serve-api',
    configureServer(server) {
      const listener = getRequestListener(async (request) => {
        // Vite loads it, so that the packages need no build and an edit needs no restart.
        const { createApp } = (await server.ssrLoadModule('/server/app.ts')) as AppModule;
        return createApp().fetch(request);
      });
      server.middlewares.use((request, response, next) => {
        if (request.url?.startsWith('/api/')) listener(request, response).catch(next);
        else next();
      });
    },
  };
}
