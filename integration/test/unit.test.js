import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { it } from 'node:test';

it("an app's unit tests pass in jsdom and happy-dom, and log nothing", () => {
  const args = ['node_modules/vitest/vitest.mjs', 'run', '--config', 'unit/vitest.config.js'];
  const env = { ...process.env, NO_COLOR: '1' };
  const options = { cwd: join(import.meta.dirname, '..'), encoding: 'utf8', env };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...args, '--reporter=default'],
    options,
  );
  assert.equal(status, 0, stdout + stderr);
  assert.equal(stderr, '');
  assert.doesNotMatch(stdout, /^stdout \|/m);
});
