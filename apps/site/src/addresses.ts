import { fileURLToPath } from 'node:url';

/** The repository's folder. */
export const REPOSITORY = fileURLToPath(new URL('../../../', import.meta.url));

/** The path that the site is served under, with a slash at each end, however `SITE_BASE` writes it. */
export const SITE_BASE = `/${process.env.SITE_BASE ?? ''}/`.replace(/\/+/g, '/');

/** The manual's folder in the site. The demo is at the site's root. */
export const MANUAL_FOLDER = 'manual/';
