import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { it } from 'node:test';

const TSC = 'typescript/bin/tsc';
const compilers = { react: TSC, 'react-18': TSC, vue: 'vue-tsc/bin/vue-tsc.js' };

for (const [project, compiler] of Object.entries(compilers)) {
  it(`the types accept the ${project} app, and refuse its deliberate mistakes`, () => {
    const args = [`node_modules/${compiler}`, '--project', project];
    const options = { cwd: join(import.meta.dirname, '..'), encoding: 'utf8' };
    const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
    assert.equal(status, 0, stdout + stderr);
  });
}

it('the types accept the svelte app, whose rows use the type of its items', () => {
  const args = ['node_modules/svelte-check/bin/svelte-check', '--tsconfig', 'svelte/tsconfig.json'];
  const options = { cwd: join(import.meta.dirname, '..'), encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  assert.equal(status, 0, stdout + stderr);
});
