import { WINDOW_SIZE } from './engines.js';

/** The server side of test/support/commands.js. */
export function commandsPlugin({ name: engine, commands }) {
  return {
    name: 'engine-commands',
    async executeCommand({ command, payload, session }) {
      if (command === 'describe-engine') return { engine, abilities: Object.keys(commands) };
      if (command === 'prepare-page') {
        await commands.setViewport(session, WINDOW_SIZE);
        await commands.reset(session);
        return true;
      }
      if (command !== 'drive') return undefined;

      const { name, options } = payload;
      if (!Object.hasOwn(commands, name)) {
        throw new Error(
          `The ${engine} driver has no "${name}". Guard the test with can('${name}').`,
        );
      }
      return { value: await commands[name](session, options) };
    },
  };
}
