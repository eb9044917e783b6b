import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './reference.ts';

const page = readFileSync(join(ROOT, 'docs/programming.md'), 'utf8');
const blocks = (language) =>
  [...page.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, text]) => text).join('');

/** The page's examples as one program, and what the page says that it prints. */
export const EXAMPLES = { program: blocks('js'), output: blocks('text') };

/** Node's options for a run that prints every module that it loads on standard error. */
export const LISTING_MODULES = [
  '--import',
  `data:text/javascript,${encodeURIComponent(`
    import { registerHooks } from 'node:module';
    registerHooks({ resolve: (specifier, context, next) => (console.error(specifier), next(specifier, context)) });
  `)}`,
];
