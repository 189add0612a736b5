import { chromeLauncher } from '@web/test-runner';
import { executableFrom, findExecutable } from '../lib/executables.js';
import { pageCommands } from './page-commands.js';

export function createEngine() {
  const executablePath =
    executableFrom('FIREFOX_PATH') ??
    findExecutable(
      ['firefox-esr', 'firefox'],
      ['/Applications/Firefox.app/Contents/MacOS/firefox'],
    );
  if (!executablePath) {
    throw new Error('No Firefox was found. Install it (Debian: firefox-esr), or set FIREFOX_PATH.');
  }

  const launcher = chromeLauncher({
    launchOptions: {
      browser: 'firefox',
      executablePath,
      headless: true,
      args: [],
      extraPrefsFirefox: {
        'ui.useOverlayScrollbars': 0,
        'widget.gtk.overlay-scrollbars.enabled': false,
        // Otherwise a wheel step bypasses the compositor, where real scrolling and snapping happen.
        'remote.events.async.wheel.enabled': true,
      },
    },
  });
  launcher.name = 'Firefox';
  return { launcher, commands: pageCommands };
}
