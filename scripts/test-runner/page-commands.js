export const pageOf = (session) => session.browser.getPage(session.id);

/** What the page of every engine can do. */
export const pageCommands = {
  reset: (session) => pageOf(session).mouse.reset(),
  setViewport: (session, size) => pageOf(session).setViewport(size),
  screenshot: (session) => pageOf(session).screenshot({ encoding: 'base64' }),

  async wheel(session, { x, y, deltaX, deltaY }) {
    const { mouse } = pageOf(session);
    await mouse.move(x, y);
    await mouse.wheel({ deltaX, deltaY });
  },
};
