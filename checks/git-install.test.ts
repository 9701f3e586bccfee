import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { repository, run } from './commands.ts';

test('both packages install from a git URL, and work', () => {
  const folder = mkdtempSync(join(tmpdir(), 'polyvalid-git-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const [origin, app] = [join(folder, 'origin'), join(folder, 'app')];

  // A repository of the files as they are now, committed or not.
  const files = run(repository, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split(
    '\0',
  );
  for (const file of files)
    if (file && existsSync(join(repository, file))) cpSync(join(repository, file), join(origin, file));
  run(origin, 'git', 'init');
  run(origin, 'git', 'add', '.');
  run(origin, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-qm', 'Test');

  const url = `git+${pathToFileURL(origin).href}`;
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
  writeFileSync(
    join(app, 'pnpm-workspace.yaml'),
    `allowBuilds:\n  '@polyvalid/core@${url}': true\n  '@polyvalid/react-hook-form@${url}': true\n`,
  );
  run(
    app,
    'pnpm',
    'add',
    `${url}#path:/packages/core`,
    `${url}#path:/packages/resolver`,
    'react',
    'react-hook-form',
  );

  const script = `
    import { validator } from '@polyvalid/core';
    import { fluentResolver } from '@polyvalid/react-hook-form';
    const resolver = fluentResolver(validator((v) => v.ruleFor('name').notEmpty()));
    console.log((await resolver({}, undefined, { fields: {} })).errors.name.message);`;
  expect(run(app, 'node', '--input-type=module', '-e', script)).toBe('Name is required.\n');
});
