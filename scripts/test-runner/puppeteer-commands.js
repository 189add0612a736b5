export const pageOf = (session) => session.browser.getPage(session.id);

/** What Puppeteer can do in both Chromium and Firefox. */
export const puppeteerCommands = {
  setViewport: (session, size) => pageOf(session).setViewport(size),

  async wheel(session, { x, y, deltaX, deltaY }) {
    const { mouse } = pageOf(session);
    await mouse.move(x, y);
    await mouse.wheel({ deltaX, deltaY });
  },
};
