// A carousel subject exports `mount(stage, items, {intervalMs})`, which makes an endless carousel
// and returns the handle `{next()}`. `next` resolves when the turn has settled. With an interval,
// the carousel rolls by itself and pauses under the pointer.
import { createItems } from '../data.js';
import { frames, MOUNT_FRAMES, settle } from '../frames.js';
import { check, createStage, isNear, visibleCells } from '../screen.js';
import { watchCallbacks } from './watch-callbacks.js';

const VIEW = { width: 400, height: 200 };
const TURNS = 10;
const INTERVAL_MS = 1500;
const IDLE_MS = 2000;

const visibleSlides = (stage) => visibleCells(stage, 'card-cell');

function checkSlide(stage, { title }) {
  const slides = visibleSlides(stage);
  const shown = slides.map((slide) => slide.title).join(', ');
  check(shown === title, `The carousel shows "${shown}", not "${title}".`);
  check(
    isNear(slides[0].left, 0) && isNear(slides[0].width, VIEW.width),
    `"${title}" is out of place.`,
  );
}

export function mount(subject, { count }) {
  const stage = createStage(VIEW.width, VIEW.height);
  const items = createItems(count);
  return {
    async run() {
      subject.mount(stage, items, {});
      await frames(MOUNT_FRAMES);
    },
    verify: () => checkSlide(stage, items[0]),
  };
}

export async function turn(subject, { count }) {
  const stage = createStage(VIEW.width, VIEW.height);
  const items = createItems(count);
  const carousel = subject.mount(stage, items, {});
  await settle();
  return {
    async run() {
      for (let page = 0; page < TURNS; page++) await carousel.next();
    },
    async verify() {
      checkSlide(stage, items[TURNS % count]);
      // Ten turns of ten slides end where they began, as would no turn at all.
      await carousel.next();
      checkSlide(stage, items[(TURNS + 1) % count]);
    },
  };
}

export async function pausedIdle(subject, { count }) {
  const callbacks = watchCallbacks();
  const stage = createStage(VIEW.width, VIEW.height);
  const items = createItems(count);
  subject.mount(stage, items, { intervalMs: INTERVAL_MS });
  await frames(2);
  await window.movePointer(VIEW.width / 2, VIEW.height / 2);
  await settle();
  let wakeUps;
  return {
    async run() {
      wakeUps = await callbacks.countDuring(IDLE_MS);
    },
    async verify() {
      checkSlide(stage, items[0]);
      // A carousel that never rolls would be idle too.
      await window.movePointer(VIEW.width / 2, VIEW.height * 2);
      const deadline = performance.now() + INTERVAL_MS * 4;
      while (!visibleSlides(stage).some(({ title }) => title === items[1].title)) {
        check(performance.now() < deadline, 'The carousel did not roll once the pointer had left.');
        await frames(1);
      }
      return { wakeUps };
    },
  };
}
